import { expect, test } from 'vitest'
import { findings } from '../checked.ts'

const found = (files) => findings('unknown-param', files)

test('names the parameter that took the place of the documented one', async () => {
  expect(
    await found([
      '/// Pads.',
      '/// @param {Number} $amount - How much',
      '/// @param {String} $sied - Where',
      '@mixin pad($space, $side) { padding-#{$side}: $space; }',
      '',
      '// Reset',
      '// @param $all',
      '//   @type bool',
      '@mixin reset { margin: 0; }',
    ]),
  ).toEqual([
    '2: The mixin pad has no parameter $amount. Did you mean `$space`?',
    '3: The mixin pad has no parameter $sied. Did you mean `$side`?',
    '7: The mixin reset has no parameter $all. Remove it from the comment: the signature has no parameters.',
  ])
})

test('takes underscores, keys of a map and the arguments that a rest parameter gathers', async () => {
  expect(
    await found([
      '/// @param {Map} $all_options',
      '/// @param {Number} $all_options.size',
      '@mixin a($all-options) { b: c; }',
      '// Grid',
      '// @param $kind | $options',
      '//   @type string | map',
      '// @param @content',
      '@mixin grid($options) { @content; }',
      '/// @param {Color} $from',
      '/// @param {Color} $to',
      '@function ramp($stops...) { @return $stops; }',
    ]),
  ).toEqual([])
})

test('finds a renamed rest parameter', async () => {
  expect(await found(['/// @param {Color} $colors...', '@function ramp($stops...) { @return $stops; }'])).toEqual([
    '1: The function ramp has no parameter $colors. Did you mean `$stops`?',
  ])
})
