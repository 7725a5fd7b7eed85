import { expect, test } from 'vitest'
import { findings } from '../checked.ts'

const found = (files) => findings('broken-example', files)

test('finds an example and a demo that do not compile, once each', async () => {
  expect(
    await found({
      'src/main.scss': [
        '/// Dims.',
        '/// @example scss',
        '///   .a { @include dimmed; }',
        '@mixin dim { opacity: 0.5; }',
      ],
      'content/guide.md': ['```scss demo', '.a { @include dim(1); }', '```'],
    }),
  ).toEqual([expect.stringMatching(/^2: .*argument/), expect.stringMatching(/^3: .*Undefined mixin/)])
})

test('passes over an example that is marked as a fragment or as meant to fail', async () => {
  expect(
    await found([
      '/// @example scss - fragment',
      '///   color: half(',
      '/// @example scss - Given a colour (error)',
      '///   .a { b: half(red); }',
      '@function half($n) { @return $n * 0.5; }',
    ]),
  ).toEqual([])
})
