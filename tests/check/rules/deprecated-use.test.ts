import { expect, test } from 'vitest'
import { findings } from '../checked.ts'

const found = (files) => findings('deprecated-use', files)

test('finds a public member and an example that use a deprecated one, but no other user', async () => {
  expect(
    await found([
      '/// @deprecated Use `flow-root`.',
      '/// @example scss',
      '///   .own { @include clear; }',
      '@mixin clear { clear: both; }',
      '/// @example scss',
      '///   // @include clear;',
      '///   .a { @include clear; }',
      '@mixin row {',
      '  @include clear;',
      '}',
      '@mixin _inner { @include clear; }',
      '/// @deprecated',
      '@mixin old-row { @include clear; }',
    ]),
  ).toEqual([
    '7: An example uses the deprecated mixin clear. Its comment says: Use `flow-root`.',
    '9: The mixin row uses the deprecated mixin clear. Its comment says: Use `flow-root`.',
  ])
})

test('tells the code of an example from its URLs, its strings and its own members', async () => {
  expect(
    await found([
      '/// @deprecated',
      '@mixin clear { clear: both; }',
      '/// @example scss',
      '///   .a { background: url(https://example.com/a.png); @include clear; }',
      '/// @example scss',
      '///   .a { content: "#1 @include clear"; }',
      '/// @example scss',
      '///   @mixin clear { b: c; } .a { @include clear; }',
      '@mixin row { b: c; }',
    ]),
  ).toEqual(['4: An example uses the deprecated mixin clear. Use what replaces it.'])
})
