import { expect, test } from 'vitest'
import { checked, findings } from '../checked.ts'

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

test("only notes an example that repeats the signature or loads a file of the reader's", async () => {
  const examples = [
    ['shade($color)'],
    ['@use "my-colors";', '@use "kit/src/main";'],
    ['shade($gone)'],
    ['@use "gone";'],
  ]
  const { diagnostics } = await checked({
    'package.json': ['{ "name": "kit" }'],
    'src/main.scss': [
      '/// Shades.',
      ...examples.flatMap((lines) => ['/// @example scss', ...lines.map((line) => `///   ${line}`)]),
      '@function shade($color) { @return $color; }',
    ],
  })
  const levels = diagnostics.filter(({ code }) => code === 'broken-example').map(({ severity }) => severity)
  expect(levels).toEqual(['info', 'info', 'warning', 'warning'])
})
