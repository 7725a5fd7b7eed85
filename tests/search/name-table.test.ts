import { expect, test } from 'vitest'
import { packNames, unpackNames } from '../../src/search/browser/name-table.ts'

const roundTrip = (names) => unpackNames(JSON.parse(JSON.stringify(packNames(names))))

test('keeps every field, and says a page once', () => {
  const names = [
    { kind: 'page', name: 'Tags', url: 'parts/tags.html', page: 'Tags' },
    { kind: 'mixin', name: 'tag', url: 'parts/tags.html#mixin-tag', page: 'Tags', summary: 'Draws a tag.' },
    { kind: 'key', name: 'tags', path: ['tone', 'dark'], url: 'parts/tags.html#tags--tone-dark', page: 'Tags' },
  ]
  expect(roundTrip(names)).toEqual(names)
  expect(packNames(names)).toHaveLength(1)
})

test('cuts a long summary between characters', () => {
  const [{ summary }] = roundTrip([{ kind: 'page', name: 'a', url: 'a.html', page: 'a', summary: '🙂'.repeat(200) }])
  expect(summary).toBe(`${'🙂'.repeat(50)}…`)
})
