import { expect, it } from 'vitest'
import { outlined } from './outlined.ts'

const RULE = '\n\n.a { top: 0 }'
const comment = (text, mark = '//') => text.replace(/^/gm, `${mark} `)
const poster = (text) => `////\n${comment(text, '///')}\n////`
const cardOf = async (text) => (await outlined({ '_card.scss': text })).components[0]

it.each([
  'This file is subject to the terms of the Mozilla Public\nLicense, version 2.0.',
  'This program is free software: you can redistribute it as you like.',
  'Use of this source code is governed by a BSD-style\nlicense that can be found in the root.',
  'Redistribution and use in source and binary forms are permitted.',
  'Proprietary and confidential. Ask before you copy it.',
  'This is free and unencumbered software released into the public domain.',
])('opens no page with %j, but keeps what follows it', async (licence) => {
  expect((await cardOf(comment(licence) + RULE)).description).toBeUndefined()
  for (const write of [comment, poster]) {
    const card = await cardOf(write(`${licence}\n\nHolds one topic in a box.`) + RULE)
    expect(card.description).toBe('Holds one topic in a box.')
  }
})

it('keeps prose that only mentions a licence', async () => {
  const text = 'Shows the licence and the copyright line at the foot of a page.'
  expect((await cardOf(comment(text) + RULE)).description).toBe(text)
})

it('leaves out a notice that opens many files, in any language', async () => {
  const text = comment('Dieses Werk darf nur mit Erlaubnis verwendet werden.') + RULE
  const { components } = await outlined({ '_a.scss': text, '_b.scss': text, '_c.scss': text })
  expect(components.map(({ description, notes }) => description ?? notes)).toEqual([undefined, undefined, undefined])
})

it('folds footnotes, and drops a line that repeats the title', async () => {
  const card = await cardOf(poster('Card component\n\nHolds one topic.\n\n1. Works round a bug.\n2. Magic.') + RULE)
  expect(card).toMatchObject({ description: 'Holds one topic.', notes: '1. Works round a bug.\n2. Magic.' })
})

it('keeps a list that a sentence leads up to, unless the code cites its numbers', async () => {
  const text = 'It comes in two tones:\n\n1. Blue\n2. White'
  expect((await cardOf(poster(text) + RULE)).description).toBe(text)
  expect((await cardOf(`${poster(text)}\n\n.a {\n  top: 0; // [1]\n}`)).notes).toBe('1. Blue\n2. White')
})

it.each(['\n', '\n\n'])('keeps the text under a banner, with its markup as a sample', async (gap) => {
  const banner = '/* ==========\n   #CARD\n   ========== */'
  const card = await cardOf(
    `${banner}\n\n/**\n * Holds one topic.\n *\n *   <p class="a">Hi</p>\n */${gap}.a { top: 0 }`,
  )
  expect(card.description).toBe('Holds one topic.\n\n```html\n<p class="a">Hi</p>\n```')
})

it("folds what opens a page's other files", async () => {
  const { components } = await outlined({
    'ui/card/_card.scss': comment('Holds one topic.') + RULE,
    'ui/card/_card-wide.scss': comment('Spans the whole row.') + RULE,
  })
  expect(components).toMatchObject([
    { description: 'Holds one topic.', notes: '**`_card-wide.scss`**\n\nSpans the whole row.' },
  ])
})
