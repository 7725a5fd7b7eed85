import { expect, test } from 'vitest'
import { readLibrary } from './library.ts'

const LIBRARY = `@use 'sass:map';
$card: (gap: 1px, head: (size: 2px)) !default;
$other: (tone: red);
$changing: (a: 1);
@mixin change { $changing: map.set($changing, b, 2) !global; }
@mixin pass($map) {}
@function dig($map, $keys...) {
  @each $key in $keys { $map: map.get($map, $key); }
  @return $map;
}
@function setting($key) { @return map.get($card, $key); }
@function safely($map, $key) {
  @if map.has-key($map, $key) { @return map.get($map, $key); }
  @return 0;
}
@function blend($map, $maps...) {
  @for $i from 1 through length($maps) {
    @each $key, $value in nth($maps, $i) { $map: map.merge($map, ($key: $value)); }
  }
  @return $map;
}
@function options($given) { @return map.deep-merge($card, $given); }
@function map-fetch($map, $key) { @return length($map); }
`

test.each([
  ['top: map-get($card, gap);', ['get card gap']],
  ["top: map.get($key: 'gap', $map: $card);", ['get card gap']],
  ['top: map.get($card, head, "size");', ['get card head.size']],
  ['top: map.get(map.get($card, head), size);', ['get card head.size']],
  ['.#{map.get($card, gap)} { top: 0; }', ['get card gap']],
  ['$o: map.merge($card, $options); top: map.get($o, gapp);', ['get card gapp $options']],
  ['top: dig($card, head, size);', ['get card head.size']],
  ['top: setting(gap);', ['get card gap']],
  ['$o: blend($card, $options, true); top: map.get($o, gap);', ['get card gap $options']],
  ['top: map.get(options($options), gap);', ['get card gap $options']],

  ['@if map.has-key($card, x) { top: map.get($card, x); }', ['probe card x']],
  ['$x: map.get($card, x); @if $x != null { top: $x; }', ['probe card x']],
  ['top: map.get($card, x) or 0;', ['probe card x']],
  ['top: safely($card, x);', ['probe card x']],
  ['top: map.get(map.merge($card, (x: 1)), x);', ['probe card x']],
  ['top: map.get(map.merge($card, $other), tone);', ['probe card tone', 'probe other tone']],
  ['$m: $card; @if $options { $m: $other; } top: map.get($m, gap);', ['probe card gap', 'probe other gap']],
  ['top: map.get($changing, b);', ['probe changing b']],

  ['@each $key, $value in $card { top: $value; }', ['open card ']],
  ['top: map.get($card, $options);', ['open card ']],
  ['top: map.get($card, "#{$options}-x");', ['open card ']],
  ['@include pass(map.get($card, head));', ['get card head', 'open card head']],
  ['@include pass(map.merge($card, $options));', ['open card  $options']],
  ['top: map-fetch($card, nothing);', ['open card ']],

  ['$card: (x: 1); top: map.get($card, x);', []],
  ['top: map.get($options, x);', []],
])('%s', async (body, expected) => {
  const { item, items } = await readLibrary(`${LIBRARY}@mixin subject($options: ()) { ${body} }`)
  const nameOf = (id) => items.find((candidate) => candidate.id === id).name
  const reads = item('subject').keyReads ?? []
  expect(
    reads.map(({ mode, map, path, param }) => `${mode} ${nameOf(map)} ${path.join('.')}${param ? ` $${param}` : ''}`),
  ).toEqual(expected)
})

test('code outside items reads for its file, at its own lines', async () => {
  const { files, item } = await readLibrary(`${LIBRARY}a {\n  top: dig($card, gap);\n}`)
  expect(files[0].keyReads).toEqual([{ map: item('card').id, path: ['gap'], mode: 'get', line: 25 }])
})
