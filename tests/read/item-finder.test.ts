import { expect, test } from 'vitest'
import { readLibrary } from './library.ts'

test('every top-level member is an item, and no local is', async () => {
  const { items } = await readLibrary(`@use 'other';
$gap: 1px /* not */ 2px !default;
other.$theirs: 1;
@mixin pad ($size: 1px, $rest...) {
  $local: 1;
  $later: 1 !global;
  @content;
}
@function half($n) { @return $n * 0.5; }
%one, %two:hover { $inner: 1; }
.rule { %nested { top: 0; } }`)
  expect(items).toMatchObject([
    { kind: 'variable', name: 'gap', value: '1px 2px', isDefault: true, line: 2 },
    {
      kind: 'mixin',
      name: 'pad',
      line: 4,
      endLine: 8,
      takesContent: true,
      params: [{ default: '1px' }, { name: 'rest', rest: true }],
    },
    { kind: 'function', name: 'half' },
    { kind: 'placeholder', name: 'one' },
    { kind: 'placeholder', name: 'two' },
  ])
})

test('under @if, only what Sass makes global is an item', async () => {
  const { names } = await readLibrary('$a: 1;\n@if $a { $a: 2; $local: 1; $b: 1 !global; %c { top: 0; } }')
  expect(names).toEqual(['a', 'b', 'c'])
})

test('a variable that is declared twice is one item, at its documented declaration', async () => {
  const { items } = await readLibrary('$a_b: 1 !default;\n$a-b: 2;\n$c: 1;\n/// Told.\n$c: 2 !default;')
  expect(items).toMatchObject([
    { name: 'a_b', value: '1', line: 1, isDefault: true },
    { name: 'c', value: '2', line: 5, description: 'Told.' },
  ])
})

test('ids differ between files and stay when lines move', async () => {
  const ids = async (lead) =>
    (await readLibrary({ '_a.scss': `${lead}$x: 1; @mixin x {}`, '_b.scss': '$x: 1;' })).items.map(({ id }) => id)
  expect(new Set(await ids('')).size).toBe(3)
  expect(await ids('\n\n')).toEqual(await ids(''))
})

test('lists what a body raises', async () => {
  const { item } = await readLibrary(`@mixin m($a) { @if $a { @error "Can't take #{$a}."; } @warn 'Use ' + $a + '.'; }`)
  expect(item('m').raises).toEqual([
    { severity: 'error', message: "Can't take #{$a}." },
    { severity: 'warning', message: 'Use #{$a}.' },
  ])
  expect((await readLibrary('@mixin m { @error "No."; }', { autofill: [] })).item('m').raises).toBeUndefined()
})

test('the indented syntax gives what SCSS gives', async () => {
  const { item, files, anchors } = await readLibrary({
    '_base.sass': '$base: (a: 1, b: 2) // Two keys.\n$after: 1',
    'main.sass': `@import base
// Runs on
   by indentation.
$size: 1px !default
/// Boxes.
/// @param {Number} $n - How big
=box($n: $size)
  @if $n == 1
    top: 0
  @else if $n == 2
    +other
  @else
    top: map-get($base, b)
=other
  top: 0
/**
 * Boxes
 */
.box
  +box`,
  })
  expect(item('base')).toMatchObject({
    value: '(a: 1, b: 2)',
    description: 'Two keys.',
    entries: [{ path: ['a'] }, { path: ['b'] }],
  })
  expect(item('after').description).toBeUndefined()
  expect(item('size').description).toBe('Runs on\nby indentation.')
  expect(item('box')).toMatchObject({
    line: 7,
    endLine: 13,
    params: [{ name: 'n', default: '$size', description: 'How big' }],
    uses: [
      { id: item('size').id, line: 7 },
      { id: item('other').id, line: 11 },
      { id: item('base').id, line: 13 },
    ],
    keyReads: [{ path: ['b'], mode: 'get', line: 13 }],
  })
  expect(files[1]).toMatchObject({
    syntax: 'indented',
    loads: [{ file: '_base.sass' }],
    uses: [{ id: item('box').id }],
  })
  expect(anchors).toMatchObject([{ title: 'Boxes', line: 16 }])
})
