import path from 'node:path'
import sassdoc from 'sassdoc'
import { expect, test } from 'vitest'
import { toSassdocData } from '../../src/read/sassdoc-format.ts'
import { readLibrary } from './library.ts'

const LIBRARY = `////
/// @group sizes
///   How big things are.
/// @author Team
////

/// The step.
/// @type Number
/// @name base-step
$step: 4px !default;

/// Scales.
/// @param {Number} $n [1] - Steps
/// @return {Number} A length
/// @friend pad
@function _scale($n: 1) {
  @if $n < 0 { @error "Negative"; }
  @return $n * $step;
}

/// Pads.
/// @group boxes
/// @see _scale
/// @require {function} other::thing <https://example.test>
/// @example scss - Twice
///   a { @include pad(2); }
@mixin pad($n) {
  padding: _scale($n);
  @content;
}

/// @alias pad
@mixin inset($n) { @include pad($n); }

// Not for SassDoc.
$plain: 1;
`

const friend = () => ({
  name: 'friend',
  parse: (text) => text.trim(),
  async resolve(data) {
    await Promise.resolve()
    for (const record of data) record.friends = record.friend?.length ?? 0
  },
})

// SassDoc takes custom annotations from its theme.
const THEME = `module.exports = Object.assign((dest, context) => {}, { annotations: [${friend}] })`

test('gives what SassDoc gives, with custom annotations', async () => {
  const { reading, options } = await readLibrary(
    { '_index.scss': LIBRARY, '../theme.cjs': THEME },
    { annotations: [friend] },
  )
  const theirs = await sassdoc.parse(reading.root, { theme: path.join(options.projectRoot, 'theme.cjs') })
  expect(theirs).toHaveLength(4)
  expect(await toSassdocData(reading, options)).toEqual(JSON.parse(JSON.stringify(theirs)))
})

test('fills in only the tags that `autofill` names', async () => {
  const { reading, options } = await readLibrary(LIBRARY.replace('/// @friend pad\n', ''), { autofill: ['throws'] })
  const data = await toSassdocData(reading, options)
  expect(data.flatMap((record) => record.throw ?? [])).toEqual(['Negative'])
  expect(data.filter((record) => record.usedBy || 'content' in record)).toEqual([])
})
