import { expect, it } from 'vitest'
import { siteOf } from '../helpers/site.ts'

const urlsOf = ({ library }) => Object.fromEntries(library.classes.map(({ name, url }) => [name, url]))

const components = {
  'src/_helpers.scss': '@mixin tones($block) {\n  .#{$block}--dark { top: 0 }\n}',
  'src/_button.scss': '@use "helpers";\n@mixin styles {\n  .btn { top: 0 }\n  @include helpers.tones(btn);\n}',
  'src/_alert.scss': '@use "helpers";\n@mixin styles {\n  .alert { top: 0 }\n  @include helpers.tones(alert);\n}',
  'src/_all.scss':
    '@use "button";\n@use "alert";\n@mixin everything {\n  @include button.styles;\n  @include alert.styles;\n}',
}

it.each([
  ['in the library', 'src/build.scss', '@use "all";\n@include all.everything;'],
  ['outside it', 'build.scss', '@use "src/all";\n@include all.everything;'],
])('puts a class on the page of the mixin that an entry point %s includes', async (_, entry, text) => {
  const site = await siteOf({ ...components, [entry]: text }, (folder) => ({ entry: `${folder}/${entry}` }))
  expect(urlsOf(site)).toEqual({
    btn: 'reference/button.html#class-btn',
    'btn--dark': 'reference/button.html#class-btn--dark',
    alert: 'reference/alert.html#class-alert',
    'alert--dark': 'reference/alert.html#class-alert--dark',
  })
})

it('leaves a class with the component that includes a shared mixin', async () => {
  const site = await siteOf({
    'src/main.scss': '@use "grid";',
    'src/_grid.scss': '@use "tools";\n@include tools.columns;',
    'src/_tools.scss': '@mixin columns {\n  .col { top: 0 }\n}',
  })
  expect(urlsOf(site)).toEqual({ col: 'reference/grid.html#class-col' })
})

it('gives a class that two files style alike to the one that it is named after', async () => {
  const site = await siteOf({
    'src/main.scss': '@use "base";\n@use "cards";',
    'src/_base.scss': '.x-card { top: 0 }',
    'src/_cards.scss': '.x-card { left: 0 }',
  })
  expect(urlsOf(site)).toEqual({ 'x-card': 'reference/cards.html#class-x-card' })
})
