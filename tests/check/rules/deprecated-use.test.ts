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
