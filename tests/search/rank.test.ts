import { expect, test } from 'vitest'
import { nameHit } from '../../src/search/browser/hit.ts'
import { candidatesOf, rank } from '../../src/search/browser/rank.ts'

const named = (kind, name, ...path) => ({ kind, name, path: path.length ? path : undefined, url: '', page: '' })
const candidates = candidatesOf([
  named('mixin', 'make-notice-group'),
  named('mixin', 'make-notice'),
  named('mixin', 'shade'),
  named('function', 'shade'),
  named('variable', 'shade'),
  named('placeholder', 'shade'),
  named('class', 'shade'),
  named('variable', 'notices'),
  named('key', 'notices', 'inverted', 'border'),
  named('key', 'notices', 'border'),
  named('key', 'notices', 'inverted', 'color'),
  named('key', 'steps', '0.5'),
  named('variable', 'border-width'),
  named('variable', 'größe'),
  named('variable', 'line_height'),
  named('class', 'card--title'),
  named('class', 'card__title'),
  named('class', 'w-1/2'),
  named('anchor', 'Notice Sizes (small)'),
  named('page', 'Notices'),
])
const found = (query, kinds) => rank(candidates, query, kinds).map(({ name }) => `${name.kind} ${nameHit(name).title}`)

test.each([
  ['make-notice', 'mixin make-notice'],
  ['  MAKE_notice ', 'mixin make-notice'],
  ['make notice', 'mixin make-notice'],
  ['@include make-notice', 'mixin make-notice'],
  ['@include ui.make-notice($options: (size: 1.5));', 'mixin make-notice'],
  ['+make-notice', 'mixin make-notice'],
  ['ui.make-notice', 'mixin make-notice'],
  ['make-notice(1.5)', 'mixin make-notice'],
  ['notices', 'variable $notices'],
  ['Notices', 'page Notices'],
  ['$notices', 'variable $notices'],
  ['ui.$notices', 'variable $notices'],
  ['$border-width: 1px !default;', 'variable $border-width'],
  ['line-height', 'variable $line_height'],
  ['große', 'variable $größe'],
  ['card__title', 'class .card__title'],
  ['.card--title', 'class .card--title'],
  ['.w-1\\/2', 'class .w-1/2'],
  ['Notice Sizes (small)', 'anchor Notice Sizes (small)'],
])('finds the whole name in %j', (query, first) => {
  expect(found(query)[0]).toBe(first)
})

test.each([
  ['border', "key $notices('border')"],
  ["'border'", "key $notices('border')"],
  ["$notices('border')", "key $notices('border')"],
  ['notices(border)', "key $notices('border')"],
  ['notices.inverted.border', "key $notices('inverted', 'border')"],
  ['notices inverted color', "key $notices('inverted', 'color')"],
  ['map.get(ui.$notices, "inverted", "color")', "key $notices('inverted', 'color')"],
  ["$notices('inverted', 'bo", "key $notices('inverted', 'border')"],
  ['$steps(0.5)', "key $steps('0.5')"],
  ['colro', "key $notices('inverted', 'color')"],
])('finds the map key in %j', (query, first) => {
  expect(found(query)[0]).toBe(first)
})

test.each([
  ['$shade', ['variable $shade']],
  ['%shade', ['placeholder %shade']],
  ['@extend %shade;', ['placeholder %shade']],
  ['.shade', ['class .shade']],
  ['@include shade', ['mixin shade']],
  ['@function shade', ['function shade']],
  ['shade(red, 10%)', ['function shade', 'mixin shade']],
  ['@Notice', ['anchor Notice Sizes (small)']],
])('lets the sigil of %j pick the kind', (query, all) => {
  expect(found(query)).toEqual(all)
})

test('puts the shortest name with that start first, then names with the word inside', () => {
  expect(found('make-no')).toEqual(['mixin make-notice', 'mixin make-notice-group'])
  expect(found('notice', ['mixin', 'variable', 'key']).slice(0, 4)).toEqual([
    'variable $notices',
    'mixin make-notice',
    'mixin make-notice-group',
    "key $notices('border')",
  ])
})

test.each(['mkae-notice', 'make-ntice', 'make-nottice', 'make-notise', 'nake-notice', 'makenotice', 'mkae-not'])(
  'forgives the typo in %j, as a fuzzy match',
  (query) => {
    expect(rank(candidates, query)[0]).toMatchObject({ name: { name: 'make-notice' }, fuzzy: true })
  },
)

test('finds nothing with two typos, or for what only looks like a pattern', () => {
  expect(found('mkae-notise')).toEqual([])
  expect(found('[a-z]*')).toEqual([])
})

test('lists a whole kind for an empty query', () => {
  expect(found('', ['function', 'anchor'])).toEqual(['function shade', 'anchor Notice Sizes (small)'])
})
