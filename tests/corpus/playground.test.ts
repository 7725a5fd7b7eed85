import path from 'node:path'
import { expect, test } from 'vitest'
import { compilePaste } from '../playground/library.ts'
import { eventually, readerOf } from '../playground/reader.ts'
import { open, serve } from '../support/browser.ts'
import { buildSite } from '../support/cli.ts'
import { corpus, repo } from '../support/project.ts'

const TEAL = 'rgb(0, 128, 128)'

/** Opens the page that documents a variable, and turns its table into fields. */
async function customize(source, variable) {
  const url = await serve(await buildSite([...source, '--no-cache']), '/docs/v1/')
  const { items } = await (await fetch(`${url}library.json`)).json()
  const pageOf = (name) => url + items.find((item) => item.name === name && item.url).url
  const { page } = await open(pageOf(variable))
  const reader = readerOf(page)
  await reader.press('Customize')
  return {
    ...reader,
    visit: (name) => page.goto(pageOf(name)),
    goto: (file) => page.goto(url + file),
    async expectPasteToGiveTheCss() {
      expect(await reader.download()).toBe(
        compilePaste(await reader.paste(), path.join(repo, 'tests/corpus/node_modules')),
      )
    },
  }
}

test('BaseWeb: one entry of a nested map changes, and the others follow a colour', async () => {
  const reader = await customize(corpus.baseweb, 'notices')
  await reader.set("$notices('modifiers', 'default', 'background')", '$blue')
  await reader.visit('blue')
  await reader.press('Customize')
  await reader.set('$blue', 'teal')
  await reader.expectPasteToGiveTheCss()
  await reader.visit('notices')
  await eventually(() => reader.styleOf('.notice', 'background-color')).toBe(TEAL)
  await eventually(() => reader.styleOf('.notice.info.inverted', 'background-color', 'info inverted')).toBe(TEAL)
  expect(await reader.styleOf('.notice', 'padding-left')).toBe('20px')
}, 300_000)

test('Bootstrap: the buttons follow $primary', async () => {
  const reader = await customize(corpus.bootstrap, 'primary')
  await reader.set('$primary', 'teal')
  expect(await reader.paste()).toBe('$primary: teal;\n\n@import "bootstrap/scss/bootstrap";\n')
  expect(await reader.row('$link-color').locator('[data-computed]').textContent()).toBe('teal')
  await reader.expectPasteToGiveTheCss()
  await reader.goto('buttons.html')
  await eventually(() => reader.styleOf('.btn-primary', 'background-color', 'btn-primary')).toBe(TEAL)
}, 300_000)

test('Bulma: the buttons follow $primary, set from another of its variables', async () => {
  const reader = await customize(corpus.bulma, 'primary')
  await reader.set('$primary', '$black')
  await reader.expectPasteToGiveTheCss()
  await reader.visit('button-color')
  await eventually(() => reader.styleOf('.button.is-primary', 'background-color', 'is-primary')).toBe('rgb(10, 10, 10)')
}, 300_000)
