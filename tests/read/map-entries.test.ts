import { expect, test } from 'vitest'
import { readLibrary } from './library.ts'

const leaves = ({ entries }) => entries?.map(({ path, value }) => `${path.join('/')}=${value}`)

test('a leaf has its line, and the comment above or beside it', async () => {
  const { item } = await readLibrary(`$card: ( // Not a key's.
  // Above.
  gap: 1px,
  'edge': 2px, // Beside.
  // 'old': 3px,
  tone: red,
  // The head.
  head: (size: 1em /* Inside. */, /* Before. */ weight: 700),
  hover: (tone: blue), // One line.
  foot: ( // The foot.
    size: 1em),
  // stylelint-disable-next-line
  last: () // No comma.
);`)
  expect(item('card').entries.map(({ path, line, description }) => [path.join('/'), line, description])).toEqual([
    ['gap', 3, 'Above.'],
    ['edge', 4, 'Beside.'],
    ['tone', 6, undefined],
    ['head/size', 8, 'Inside.'],
    ['head/weight', 8, 'Before.'],
    ['hover/tone', 9, 'One line.'],
    ['foot/size', 11, undefined],
    ['last', 13, 'No comma.'],
  ])
  expect(item('card').keyDescriptions).toContainEqual({ path: ['head'], description: 'The head.' })
  expect(item('card').keyDescriptions).toContainEqual({ path: ['foot'], description: 'The foot.' })
})

test('opens the maps that a merge is given, and no other call', async () => {
  const { item } = await readLibrary(`@use 'sass:map' as m;
@function blend($a, $b) { @return m.deep-merge($a, $b); }
@function count($map) { @return length($map); }
$a: () !default;
$a: m.merge((x: 1, y: 2), map-merge((y: 3), $a));
$b: blend($a, (z: (deep: 4)));
$c: count((x: 1));
$d: ((1, 2), (3, 4));
$e: m.merge($b, z, (other: 5));`)
  expect(['a', 'b', 'c', 'd', 'e'].map((name) => leaves(item(name)))).toEqual([
    ['x=1', 'y=3'],
    ['z/deep=4'],
    undefined,
    undefined,
    undefined,
  ])
})
