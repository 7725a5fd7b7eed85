import { expect, test } from 'vitest'
import { findings } from '../checked.ts'

const found = (files) => findings('unused-map-key', files)

test('finds the entries that nothing reads', async () => {
  expect(
    await found([
      '@use "sass:map";',
      '$cards: (',
      "  'margin': 0,",
      "  'shadow': none,",
      "  'head': ('color': red, 'size': 2em),",
      ') !default;',
      "$links: ('tone': blue) !default;",
      ".card { margin: map.get($cards, 'margin'); color: map.get($cards, 'head', 'color'); }",
    ]),
  ).toEqual([
    expect.stringContaining("4: Nothing reads $cards('shadow')."),
    expect.stringContaining("5: Nothing reads $cards('head', 'size')."),
    expect.stringContaining("7: Nothing reads any key of $links: 'tone'."),
  ])
})

test('is silent where keys are computed, looped over or handed on', async () => {
  expect(
    await found([
      '@use "sass:map";',
      '$a: (x: 1, y: 2) !default;',
      '$b: (x: 1, y: 2) !default;',
      '$c: (x: 1, y: 2) !default;',
      '$table: (x: 1);',
      '@function pick($key) { @return map.get($a, $key) or map.get($a, x); }',
      '@mixin all($map) { @each $key, $value in $map { #{$key}: $value; } }',
      '.a { @each $key, $value in $b { #{$key}: $value; } top: map.get($b, x); }',
      '.b { @include all($c); top: map.get($c, x); }',
    ]),
  ).toEqual([])
})
