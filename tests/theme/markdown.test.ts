import { expect, test } from 'vitest'
import { link } from '../../src/theme/markdown/markdown.ts'

test.each([
  ['../parts/card.html#mixin-card', '../parts/card.md'],
  ['https://example.com/a.html#b', 'https://example.com/a.html#b'],
  ['//example.com/a.html#b', '//example.com/a.html#b'],
])('in a Markdown page, a link to %s leads to %s', (href, address) => {
  expect(link({ text: 'Card', href })).toBe(`[Card](${address})`)
})
