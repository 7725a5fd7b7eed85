import { expect, test, vi } from 'vitest'
import { memoizeBounded, memoizeLast } from '../../src/support/memoize.ts'

test('a bounded memo forgets what it holds once it is full', () => {
  const compute = vi.fn((text) => text.toUpperCase())
  const upper = memoizeBounded(compute, 2)
  expect([...'ababcca'].map(upper).join('')).toBe('ABABCCA')
  expect(compute.mock.calls.flat().join('')).toBe('abca')
})

test('the last result of a name is given again only for the same inputs', () => {
  const last = memoizeLast()
  const input = {}
  expect(last('a', [input, 1], () => 'first')).toBe('first')
  expect(last('b', [input, 1], () => 'other')).toBe('other')
  expect(last('a', [input, 1], () => 'unused')).toBe('first')
  expect(last('a', [input, 1, 2], () => 'longer')).toBe('longer')
  expect(last('a', [{}, 1, 2], () => 'changed')).toBe('changed')
})
