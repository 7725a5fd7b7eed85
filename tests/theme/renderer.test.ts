import { DomUtils, parseDocument } from 'htmlparser2'
import { expect, test } from 'vitest'
import { createRenderer } from '../../src/theme/renderer.ts'
import Attributes from './components/Attributes.astro'
import Page from './components/Page.astro'

test('components have what Astro gives them: null and false attributes, class:list, named slots and await', async () => {
  expect(await createRenderer().fragment(Page, {})).toBe(
    '<div aria-expanded="false" class="card open"><b>Top</b>&lt;Body&gt;</div>',
  )
})

test('a document starts with its doctype', async () => {
  expect(await createRenderer().document(Page, {})).toMatch(/^<!DOCTYPE html>\s*<div/)
})

test.each([
  'https://example.com/?a&b" class="planted"><img src=x>',
  ' \tHT\nTP://example.com/?a&quot;b" onclick="x',
  'https://example.com/?a=1&copy=2&amp;b',
  'background:url("a.png?b&c")',
])('%j stays text, however an attribute is written', async (text) => {
  const html = await createRenderer().fragment(Attributes, { text })
  const attributes = DomUtils.findAll(() => true, parseDocument(html).children).map(({ attribs }) => attribs)
  expect(attributes).toEqual([
    ...Array(4).fill({ title: text }),
    { style: expect.toBeOneOf([text, `;${text}`]) },
    ...Array(2).fill({ class: text }),
  ])
})
