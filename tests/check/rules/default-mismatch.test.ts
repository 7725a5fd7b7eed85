import { expect, test } from 'vitest'
import { findings } from '../checked.ts'

const found = (files) => findings('default-mismatch', files)

const SETTINGS = ['@use "sass:map";', '$gap: 4px;', '$gutter: 4px;', "$cards: ('edge': 1px, 'fill': red);"]
const mixins = (pairs) => [
  ...SETTINGS,
  ...pairs.flatMap(([stated, actual, body = ''], index) => [
    `/// @param {*} $a [${stated}]`,
    `@mixin m${index}($a${actual && `: ${actual}`}) { ${body} b: $a; }`,
  ]),
]

test('finds each default that differs', async () => {
  const pairs = [
    ['1rem', '2rem'],
    ['true', 'false'],
    ["'top'", "'left'"],
    ['1px solid', '1px solid red'],
    ['$gutter', '$gap'],
    ['5px', '$gap'],
    ["$cards('fill')", "map.get($cards, 'edge')"],
    ['$gap * 3', '$gap * 2'],
    ['rgba(0, 0, 0, 0.1)', 'rgba(0, 0, 0, 0.2)'],
    ['2px', 'null'],
    ['null', ''],
  ]
  const all = await found(mixins(pairs))
  expect(all.map((finding) => Number.parseInt(finding, 10))).toEqual(pairs.map((_, index) => 5 + 2 * index))
  expect(all[0]).toBe('5: The comment gives 1rem as the default of $a, but the mixin m0 has 2rem. Did you mean `2rem`?')
})

test('takes another spelling of the same value, and prose', async () => {
  const pairs = [
    ['0.50em', '.5em'],
    ['"left"', 'left'],
    ['#FFF', '#ffffff'],
    ['rgba(0,0,0,.2)', 'rgba(0, 0, 0, 0.2)'],
    ['a, b', '(a, b,)'],
    ['4px', '$gap'],
    ["$cards('edge')", "map.get($cards, 'edge')"],
    ['$cards map', '()'],
    ['current text colour', 'null'],
    ['none', 'null'],
    ['$gap (4px)', '$gap'],
    ['8px', '$gap * 2'],
    ['1.25', 'setting(ratio)'],
    ["$cards('fill')", 'default', "@if $a == default { $a: map.get($cards, 'fill'); }"],
    ['$gap', 'null', '@if not $a { $a: $gap; }'],
  ]
  expect(await found(mixins(pairs))).toEqual([])
})

test('points at the @default line of a block comment', async () => {
  const lines = [
    '// Dot',
    '// @param $size',
    '//   @type unit',
    '//   @default 1px',
    '@mixin dot($size: 2px) { a: b; }',
  ]
  expect(await found(lines)).toEqual([expect.stringMatching(/^4: /)])
})

test("compares a @prop's default with the map", async () => {
  const lines = ['/// @prop {Number} edge [2px]', '/// @prop {Color} fill [red]', '$cards: (edge: 1px, fill: red);']
  expect(await found(lines)).toEqual([
    "1: The comment gives 2px as the default of $cards('edge'), but the map has 1px. Did you mean `1px`?",
  ])
})
