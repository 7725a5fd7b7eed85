import { expect, it } from 'vitest'
import { playground } from './library.ts'

const kit = await playground({
  'src/_index.scss': `
      $gap: 1px !default;
      $-count: 0;
      @function twice($n) { @return $n * 2 * $gap; }
      @mixin pad { padding: $gap; }
      @mixin count { $-count: $-count + 1 !global; order: $-count; }
      /// @example scss
      ///   .a { @include boxed; }
      @mixin boxed { @extend .box; }`,
  'src/main.scss': '@forward "index";\n@use "box";',
  'src/_box.scss': '@use "index";\n.box { margin: index.$gap; }',
})

const results = async (values, ...codes) =>
  (await kit.examples(values, ...codes)).map(({ result, error }) => result?.replace(/\s+/g, ' ') ?? error)

it.each([
  ['.a { @include pad; }', '.a { padding: 5px; }'],
  ['.a { @include src.pad; }', '.a { padding: 5px; }'],
  ['@use "src";\n.a { @include src.pad; }', '.a { padding: 5px; }'],
  ['@use "src" with ($gap: 9px);\n.a { @include src.pad; }', '.a { padding: 9px; }'],
  ['@include pad;', '.example { padding: 5px; }'],
  ['twice(2)', '20px'],
  ['.a { @extend .box; }', '.a { margin: 5px; }'],
  ['.a { @include boxed; }', '.a { margin: 5px; }'],
])('compiles %j with the changes', async (code, result) => {
  expect(await results({ $gap: '5px' }, code)).toEqual([result])
})

it('keeps the examples of one request apart', async () => {
  const codes = ['.a { @include pad }', '.b { @include count }', '.c { @include count }', '$gap: 7px; .d { top: $gap }']
  expect(await results({}, ...codes)).toEqual([
    '.a { padding: 1px; }',
    '.b { order: 1; }',
    '.c { order: 1; }',
    '.d { top: 7px; }',
  ])
})

it('pins an error on its own example', async () => {
  expect(await results({}, '.a { @include nothing }', '.b { @include pad }')).toEqual([
    'Undefined mixin.',
    '.b { padding: 1px; }',
  ])
})
