import { expect, test } from 'vitest'
import { didYouMean, nearest } from '../../src/support/nearest.ts'

test.each([
  ['pading', 'padding'],
  ['gpa', 'gap'],
  ['LoadPaths', 'loadPaths'],
  ['font_size', 'font-size'],
  ['colour', 'color'],
  ['margin', undefined],
  ['x', undefined],
])('%s is nearest to %s', (name, expected) => {
  expect(nearest(name, ['y', 'gap', 'colors', 'color', 'padding', 'loadPaths', 'font-size'])).toBe(expected)
})

test('a remedy names the candidate, and there is none without one', () => {
  expect(didYouMean('titel', ['title'])).toBe('Did you mean `title`?')
  expect(didYouMean('titel', [])).toBeUndefined()
})
