import { expect, test } from 'vitest'
import { excerpt, hasEveryWord } from '../../src/search/browser/excerpt.ts'
import { mergeResults } from '../../src/search/browser/results.ts'

const warn = { kind: 'mixin', name: 'warn', url: 'a.html#warn', page: 'A' }
const palette = { kind: 'heading', title: 'Palette', url: 'b.html#palette', page: 'B', summary: 'Use a warm grey.' }
const titles = (hits) => hits.map((hit) => hit.title)

test('puts a word that the prose has before a name that it may be a typo of', () => {
  expect(titles(mergeResults('warm', [{ name: warn, fuzzy: true }], [palette]))).toEqual(['Palette', 'warn'])
  expect(titles(mergeResults('warm()', [{ name: warn, fuzzy: true }], [palette]))).toEqual(['warn', 'Palette'])
  expect(titles(mergeResults('war', [{ name: warn, fuzzy: false }], [palette]))).toEqual(['warn', 'Palette'])
})

test('lists a place once where both its name and its prose match', () => {
  const prose = [{ ...warn, title: 'warn', summary: 'Prints a warning.' }, palette]
  expect(titles(mergeResults('warn', [{ name: warn, fuzzy: false }], prose))).toEqual(['warn', 'Palette'])
})

test('takes other forms of a word, but not a word that only starts alike', () => {
  expect(hasEveryWord('Corners are rounded.', 'rounding corner')).toBe(true)
  expect(hasEveryWord('Un élément.', 'element')).toBe(true)
  expect(hasEveryWord('Corners are a detail.', 'aardvark')).toBe(false)
})

test('starts an excerpt at a word shortly before the match', () => {
  expect(excerpt(`${'filler '.repeat(40)}the heron waits`, 'heron')).toBe('…filler filler filler the heron waits')
})
