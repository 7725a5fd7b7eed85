import { expect, test } from 'vitest'
import { findings } from '../checked.ts'

const found = (files) => findings('undocumented-param', files)

test('finds a parameter that is left out where the others are documented', async () => {
  expect(
    await found([
      '/// @param {Number} $size',
      '@mixin dot(',
      '  $size,',
      '  $fill: red',
      ') { width: $size; color: $fill; }',
      '/// Documents none of them.',
      '@mixin ring($size) { width: $size; }',
    ]),
  ).toEqual(['4: The comment of the mixin dot leaves out $fill. Add "@param $fill" to it.'])
})
