import { expect, test } from 'vitest'
import { fence } from '../../helpers/project.ts'
import { found, tag } from './library.ts'

const fences = (...markups) => markups.map((html) => fence('html', html)).join('')

test('the outermost component decides the page, and a layout only when it is alone', async () => {
  const { textsOn } = await found({
    'README.md': fences(
      `<div class="row"><div class="column"><div class="card">A${tag('')}</div></div></div>`,
      '<div class="row"><div class="column">B</div></div>',
      '<b class="tag is-on">C</b>',
    ),
  })
  expect([textsOn('card'), textsOn('grid'), textsOn('tag')]).toEqual([['A'], ['B'], ['C']])
})

test("a file's name breaks a tie, and never beats the CSS", async () => {
  const { textsOn } = await found({
    'docs/tags.md': fences(`<div class="card">${tag('A')}</div>`, '<div class="card">B</div>'),
  })
  expect([textsOn('tag'), textsOn('card')]).toEqual([['A'], ['B']])
})

test('a component with no example of its own is cut out of another', async () => {
  const { on } = await found({ 'README.md': fences(`<div class="card">A ${tag('B')}</div>`) })
  expect(on('tag').map(({ html }) => html)).toEqual([tag('B')])
})

test('drops what is foreign, hidden, repeated, a template or a counterexample', async () => {
  const templates = ['{{ a }}', '{% if a %}', '<%= a %>', '<?php a ?>', `$${'{a}'}`].map(tag)
  const { textsOn } = await found({
    'docs/a.md': `${fences(
      '<b class="other">A</b>',
      '<b class="tag" hidden>B</b>',
      tag('C'),
      `<b  class="tag">\n  C\n</b>`,
      ...templates,
      tag('<code>{{D}}</code>'),
    )}## Don't\n\n${fences(tag('E'))}`,
  })
  expect(textsOn('tag')).toEqual(['C', '{{D}}'])
})

test('the plain form comes first, then those that show the most new classes', async () => {
  const card = (classes, text) => `<div class="card ${classes}">${text}</div>`
  const { textsOn } = await found({
    'docs/card.md': fences(
      card('card--flat', 'flat'),
      card('card--flat card--wide', 'both'),
      card('', 'plain'),
      card('is-on', 'on'),
    ),
  })
  expect(textsOn('card')).toEqual(['plain', 'both', 'on', 'flat'])
})

test('a class that is written with an entity counts as the browser reads it', async () => {
  const { textsOn } = await found({ 'docs/a.md': fence('html', '<b title="x" class="t&#97;g">A</b>') })
  expect(textsOn('tag')).toEqual(['A'])
})

test('a modifier without its block marks no page, and an empty list is no demo', async () => {
  const { textsOn } = await found({
    'src/parts/_tag.scss': '.tag { color: red } .tag.dark { color: black } .card .tag-list { top: 0 }',
    'docs/a.html': '<p class="dark">Night</p>',
    'docs/b.html': '<ul class="tag"></ul>',
    'docs/c.html': '<b class="tag dark">Dark</b>',
    'docs/d.html': '<b class="tag-list">List</b>',
  })
  expect(textsOn('tag').sort()).toEqual(['Dark', 'List'])
})
