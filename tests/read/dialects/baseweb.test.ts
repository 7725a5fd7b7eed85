import { expect, test } from 'vitest'
import { readLibrary } from '../library.ts'

test('reads a title, a description, parameters with their own tags, and the return value', async () => {
  const { item } = await readLibrary(`////////////////////
// @Scale Functions
////////////////////

// Scale Step
// Walks the scale
// in either direction.
// @param $step_count
//   @type number
//   @default one
//   @desc How far to go,
//     in steps.
// @param $way
//   @options 'up',
//     'down'
// @param $gone - No longer there
// @return unit (em)
@function step($step-count: 1, $way: 'up') { @return 1em; }`)
  expect(item('step')).toMatchObject({
    dialect: 'baseweb',
    title: 'Scale Step',
    description: 'Walks the scale\nin either direction.',
    params: [
      { name: 'step-count', default: '1', type: 'number', description: 'How far to go, in steps.' },
      { name: 'way', options: "'up', 'down'" },
    ],
    tags: {
      params: [{ default: 'one', line: 8 }, { line: 13 }, { name: 'gone', description: 'No longer there' }],
      returns: { description: 'unit (em)' },
    },
  })
})

test('a tagged block reaches one variable over a blank line, and heads several', async () => {
  const { items } = await readLibrary(`// Links Map
// @desc Styles of links.
// @type map

$links: (color: blue);

// Type settings
// @desc Sizes of text.

$size: 1em;
$leading: 1.5;`)
  expect(items[0]).toMatchObject({ title: 'Links Map', description: 'Styles of links.', tags: { type: 'map' } })
  expect([items[1].description, items[1].heading]).toEqual([undefined, 'Type settings'])
})

test('a parameter may have two names, and the block is no parameter', async () => {
  const { item } = await readLibrary(
    '// @param $kind | $options\n// @param @content\n//   @desc Rules.\n@mixin m($options) { @content; }',
  )
  expect(item('m').tags).toEqual({ params: [{ name: 'options', line: 1 }], content: 'Rules.' })
})
