import { expect, test } from 'vitest'
import { readLibrary } from './library.ts'

const usedBy = (library, name) =>
  library
    .item(name)
    .uses?.map(({ id }) => library.items.find((item) => item.id === id))
    .map(({ file, name }) => `${file} ${name}`)

test('a member has the name and the rule by which users reach it', async () => {
  const { items } = await readLibrary({
    '../package.json': '{ "name": "@acme/kit" }',
    '_index.scss':
      "@forward 'forms' as form-* hide form-input_inner;\n@forward 'tones' show $warm, $cold with ($cold: blue);",
    'forms/_index.scss': "@forward 'input' as input-*;",
    'forms/_input.scss': '$gap: 1px !default; $_step: 1 !default; @mixin inner {}',
    '_tones.scss': '$warm: red; $cold: teal !default; @mixin warm {}',
  })
  expect(
    items.map(({ name, reach, configurable, access }) => [name, reach?.url, reach?.namespace, configurable, access]),
  ).toEqual([
    ['warm', '@acme/kit/src', 'src', false, 'public'],
    ['cold', '@acme/kit/src', 'src', false, 'public'],
    ['warm', '@acme/kit/src/tones', 'tones', undefined, 'public'],
    ['form-input-gap', '@acme/kit/src', 'src', true, 'public'],
    ['_step', undefined, undefined, undefined, 'private'],
    ['input-inner', '@acme/kit/src/forms', 'forms', undefined, 'public'],
  ])
  expect(items[3].declaredName).toBe('gap')
})

test('a library of imports is reached by @import, and shares one scope', async () => {
  const library = await readLibrary({
    'kit.scss': "@import 'settings', 'card', 'https://example.test/a.css';",
    '_settings.scss': '$gap: 1px !default; %box { top: 0; }',
    '_copy.scss': '$gap: 2px;',
    '_card.scss': '@mixin card { top: $gap; @extend %box; }',
  })
  expect(library.item('card').reach).toEqual({ rule: 'import', file: 'kit.scss', url: 'src/kit' })
  expect(usedBy(library, 'card')).toEqual(['_settings.scss gap', '_settings.scss box'])
})

test('names resolve through namespaces, and a local hides a global', async () => {
  const library = await readLibrary({
    '_a.scss': '$gap: 1; $edge: 1; $size: 1; $arg: 1; @function f() { @return 1; } @mixin m($arg: 0) {}',
    '_b.scss': '$gap: 2; @function is() { @return 1; }',
    '_index.scss': `@use 'a' as *; @use 'b' as other;
@mixin all($size, $pad: $edge) {
  @each $gap in 1 2 { top: $gap $size; }
  content: '$arg #{other.$gap}'  url(f.png);
  &:is(a) { @include m($arg: -$gap); }
  --raw: f();
}`,
  })
  expect(usedBy(library, 'all')).toEqual(['_a.scss edge', '_b.scss gap', '_a.scss m', '_a.scss gap'])
})

test('loads resolve as in Sass, and a cycle ends', async () => {
  const { files } = await readLibrary(
    {
      '../package.json': '{ "name": "kit", "sass": "src/_index.scss" }',
      '_index.scss': "@forward 'a/b';",
      'a/_b.scss':
        "@forward 'pkg:kit'; @use 'sass:map'; @use '../c d'; @use '~kit/src/e' as e; @use 'f'; @import 'e'; @use 'other';",
      '_c d.SASS': '',
      'e/index.scss': '',
      'e/_index.import.scss': '',
      'lib/_f.scss': '',
    },
    (folder) => ({ loadPaths: [`${folder}/src/lib`] }),
  )
  expect(files.find(({ path }) => path === 'a/_b.scss').loads.map(({ file }) => file)).toEqual([
    '_index.scss',
    undefined,
    '_c d.SASS',
    'e/index.scss',
    'lib/_f.scss',
    'e/_index.import.scss',
    undefined,
  ])
})

test('a prefix of the config makes names private, and no tag makes a private member of a module public', async () => {
  const text = '$x-a: 1;\n/// @access public\n$x-b: 1;\n/// @access public\n$-c: 1;'
  const { items } = await readLibrary(text, { privatePrefix: '^x-' })
  expect(items.map(({ access }) => access)).toEqual(['private', 'public', 'private'])
})

test.each([
  ['scss', '$version: 1;\n@mixin banner { /*! v#{$version} $other */ }\n$other: 2;'],
  ['sass', '$version: 1\n@mixin banner\n  /*! v#{$version} $other */\n$other: 2'],
])('a loud comment in .%s uses what it interpolates', async (extension, text) => {
  expect(usedBy(await readLibrary({ [`main.${extension}`]: text }), 'banner')).toEqual([`main.${extension} version`])
})
