import path from 'node:path'
import { expect, test } from 'vitest'
import { project } from '../helpers/project.ts'
import { evaluated, evaluatedIn, oneLine } from './evaluated.ts'

const parts = { 'src/_a.scss': '.a { top: 0 }', 'src/_b.scss': '.b { top: 0 }', 'src/_c.scss': '.c { top: 0 }' }
const classNames = ({ library }) => library.classes.map(({ name }) => name)

test('the file that loads the most is the entry point, and the reason names its rival', async () => {
  const { library } = await evaluated({
    ...parts,
    'src/grid.scss': '@use "a";',
    'src/whole.scss': '@use "a"; @use "b"; @use "c";',
  })
  expect(library.entry).toEqual({
    file: 'whole.scss',
    reason: "it loads 4 of the library's 5 files; the next, grid.scss, loads 2",
  })
})

test('package.json outweighs a slightly larger bundle', async () => {
  const { library } = await evaluated({
    ...parts,
    'package.json': '{ "name": "kit", "sass": "src/core.scss" }',
    'src/core.scss': '@use "a"; @use "b";',
    'src/extras.scss': '@use "a"; @use "b"; @use "c";',
  })
  expect(library.entry.file).toBe('core.scss')
  expect(library.entry.reason).toContain('package.json')
})

test('an entry point may sit just outside the source folder', async () => {
  const result = await evaluated({ ...parts, 'index.scss': '@use "src/c"; @use "src/a"; @use "src/b";' })
  expect(result.library.entry.file).toBe('../index.scss')
  expect(result.library.classes).toEqual(['c', 'a', 'b'].map((name) => ({ name, file: `_${name}.scss` })))
})

test('with no entry point every file is compiled, after the files whose members it uses', async () => {
  const result = await evaluated({
    'src/_alert.scss': '.alert { margin: double($gap) }',
    'src/_maths.scss': '@function double($n) { @return $n * 2; }',
    'src/_spacing.scss': '$gap: double(2px);',
  })
  expect(result.library.entry.file).toBeUndefined()
  expect(oneLine(result.stylesheet.css)).toBe('.alert { margin: 8px; }')
})

test('of the skins that configure one module, the plainest is compiled, before the files that load it', async () => {
  const skin = (ink) => `@use "../settings" with ($ink: ${ink});`
  const result = await evaluated({
    ...parts,
    'src/_link.scss': '@use "settings"; .link { color: settings.$ink }',
    'src/_settings.scss': '$ink: black !default;',
    'src/skins/beige.scss': `${skin('tan')} .beige { top: 0 }`,
    'src/skins/light.scss': `${skin('navy')} .light { top: 0 }`,
    'src/skins/night.scss': `${skin('white')} .night { top: 0 }`,
  })
  expect(result.problems).toEqual([])
  expect(oneLine(result.stylesheet.css)).toBe(
    '.a { top: 0; } .b { top: 0; } .c { top: 0; } .light { top: 0; } .link { color: navy; }',
  )
})

test('of equal bundles, the one that is called the default is the entry point', async () => {
  const all = '@use "a"; @use "b"; @use "c";'
  const { library } = await evaluated({ ...parts, 'src/kit-default.scss': all, 'src/kit-sea.scss': all })
  expect(library.entry.file).toBe('kit-default.scss')
})

test('files of declarations that the entry point leaves to its users are imported first', async () => {
  const { library, stylesheet } = await evaluated({
    ...parts,
    'src/main.scss': '@import "a", "b", "c"; .d { @include pad; top: $gap }',
    'src/mixins.scss': '@mixin pad { padding: 0 }',
    'src/variables.scss': '$gap: 1px;',
  })
  expect(library.entry.reason).toContain('it needs mixins.scss and variables.scss first')
  expect(oneLine(stylesheet.css)).toContain('.d { padding: 0; top: 1px; }')
})

test('the entry option overrides the choice', async () => {
  const folder = project({ ...parts, 'src/main.scss': '@use "a"; @use "b"; @use "c";' })
  expect(classNames(await evaluatedIn(folder, { entry: path.join(folder, 'src/_b.scss') }))).toEqual(['b'])
  await expect(evaluatedIn(folder, { entry: path.join(folder, 'src/none.scss') })).rejects.toMatchObject({ status: 2 })
})

test.each([
  ['assignments', '$brand: teal;'],
  ['an assignment with no semicolon', '$brand: teal // ours'],
  ['a configured module', '@use "index" with ($brand: teal);'],
])('a prelude of %s comes before the library', async (_, prelude) => {
  const library = '$brand: null !default; @if not $brand { @error "Set $brand."; } .a { color: $brand }'
  const { values, problems } = await evaluated({ 'src/_index.scss': library }, { prelude })
  expect(problems).toEqual([])
  expect(values.brand).toBe('teal')
})

test('a stylesheet of the docs does not displace the entry point that it loads', async () => {
  const { library } = await evaluated({
    ...parts,
    'src/main.scss': '@use "a"; @use "b"; @use "c";',
    'src/docs/docs.scss': '@use "../main"; .sidebar { top: 0 }',
  })
  expect(library.entry).toEqual({
    file: 'main.scss',
    reason: "it is named as entry points are, and loads 4 of the library's 5 files",
  })
})

test('of the files that include mixins, the one that covers the library goes before one with many icons', async () => {
  const names = ['a', 'b', 'c']
  const icons = Array.from({ length: 12 }, (_, index) => `icon-${index}`)
  const mixin = (name) => `@mixin ${name} { .${name} { top: 0 } }`
  const including = (some) => `@import "index"; ${some.map((name) => `@include ${name};`).join(' ')}`
  const result = await evaluated({
    ...Object.fromEntries(names.map((name) => [`src/_${name}.scss`, mixin(name)])),
    'package.json': '{ "name": "kit", "sass": "src/_index.scss" }',
    'src/_icons.scss': icons.map(mixin).join('\n'),
    'src/_index.scss': '@import "a", "b", "c", "icons";',
    'src/whole.scss': including(names),
    'src/pictures.scss': including(icons),
  })
  expect(classNames(result)).toEqual(names)
})
