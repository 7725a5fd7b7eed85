import path from 'node:path'
import { pathToFileURL } from 'node:url'
import axe from 'axe-core'
import { beforeAll, expect, test } from 'vitest'
import { open, serve } from '../helpers/browser.ts'
import { buildSite } from '../helpers/cli.ts'
import { corpus, project } from '../helpers/project.ts'

const MARKUP = '<img src=x onerror=alert(1)>'
const NOTICES = `Short messages.

## Tone of voice

Keep every notice unambiguous and kind.

## The \`${MARKUP}\` trick

A heron writes \`${MARKUP}\` and \`&amp;\`.
`

let folder: string
let site: string
beforeAll(async () => {
  folder = await buildSite(corpus.baseweb, project({ 'content/blocks/notices.md': NOTICES }))
  site = await serve(folder, '/a/b/')
})

const field = (page) => page.getByRole('combobox', { name: 'Search' })
const hits = (page) => page.getByRole('dialog').getByRole('option')

async function search(page, query) {
  await page.keyboard.press('Control+k')
  await field(page).fill(query)
  await page.locator('.sf-search [aria-busy=false]').waitFor({ state: 'attached' })
}

/** The text of the heading or row that the page has scrolled to. */
async function landing(page) {
  const target = page.locator(':target')
  const isInView = (node) => node.getBoundingClientRect().top >= 0 && node.getBoundingClientRect().top < innerHeight
  await expect.poll(() => target.evaluate(isInView)).toBe(true)
  return target.innerText()
}

test.each([
  ['make-notice', 'Mixin', 'make-notice'],
  ['$notices', 'Variable', '$notices'],
  ["$notices('border')", 'Map key', '1px solid rgba(0, 0, 0, 0.15)'],
  ['.notice', 'Class', '.notice'],
  ['@Notices', 'Anchor', 'Notices'],
  ['unambiguous', 'Text', 'Tone of voice'],
])('%s is found as a %s, and Enter lands on it', async (query, kind, text) => {
  const { page, errors, requests } = await open(site)
  await search(page, query)
  expect(await hits(page).first().locator('.sf-search-kind').innerText()).toBe(kind)
  expect(await hits(page).first().locator('.sf-search-page').innerText()).toBe('Notices')
  await page.keyboard.press('Enter')
  await page.waitForURL(/\/a\/b\/blocks\/notices\.html#/)
  expect(await landing(page)).toContain(text)
  expect(errors).toEqual([])
  expect(requests.filter((url) => url.startsWith('http') && !url.startsWith(site))).toEqual([])
})

test.each([
  ['make-notice', '**/assets/names.*', 'make-notice'],
  ['unambiguous', '**/full-text/pagefind.js', 'Tone of voice'],
])('Enter on %s waits for an index that is still loading', async (query, index, text) => {
  const { page } = await open(site)
  const held = []
  await page.route(index, (route) => held.push(route))
  await page.keyboard.press('/')
  await page.keyboard.type(`${query}\n`)
  await expect.poll(() => held.length).toBe(1)
  await held[0].continue()
  await page.waitForURL(/notices\.html#/)
  expect(await landing(page)).toContain(text)
})

test('loads no index until it opens, and works by keyboard', async () => {
  const { page, requests } = await open(`${site}blocks/notices.html`)
  expect(requests.filter((url) => /names\.|full-text/.test(url))).toEqual([])
  await page.locator('[data-search-open]').click()
  await page.keyboard.type('a/b')
  expect(await field(page).inputValue()).toBe('a/b')
  await page.keyboard.press('Escape')
  expect(await page.locator('[data-search-open]:focus').count()).toBe(1)

  await search(page, '$notices')
  const ids = await hits(page).evaluateAll((options) => options.map((option) => option.id))
  await page.keyboard.press('ArrowUp')
  expect(await field(page).getAttribute('aria-activedescendant')).toBe(ids.at(-1))
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('ArrowDown')
  const title = await page.locator(`#${ids[1]}[aria-selected=true] .sf-search-title`).innerText()
  await page.keyboard.press('Enter')
  expect(await landing(page)).toContain(title)
  expect(await page.getByRole('dialog').count()).toBe(0)
})

test('filters names and prose by kind', async () => {
  const { page } = await open(site)
  const kinds = async () => [...new Set(await page.locator('.sf-search-kind').allInnerTexts())]
  await search(page, 'font')
  expect((await kinds()).length).toBeGreaterThan(1)
  const labels = { Functions: 'Function', Variables: 'Variable', 'Map keys': 'Map key' }
  for (const [filter, kind] of Object.entries(labels)) {
    await page.getByRole('radio', { name: filter }).check()
    await page.locator('.sf-search [aria-busy=false]').waitFor()
    expect(await kinds()).toEqual([kind])
  }
})

test('shows markup in a result or a query as text', async () => {
  const { page } = await open(site)
  await search(page, 'heron')
  expect(await hits(page).first().locator('.sf-search-title').textContent()).toBe(`The ${MARKUP} trick`)
  expect(await hits(page).first().locator('.sf-search-summary').textContent()).toContain(`${MARKUP} and &amp;`)
  await search(page, '<b>aardvark</b>')
  expect(await page.getByRole('dialog').getByRole('status').innerText()).toContain('Nothing matches “<b>aardvark</b>”')
  expect(await page.locator('.sf-search :is(img, b)').count()).toBe(0)
})

test('finds names from file://, and says that it cannot search the text', async () => {
  const { page, errors } = await open(pathToFileURL(path.join(folder, 'core/functions.html')).href)
  await search(page, '@include mkae-notice')
  expect(await page.getByRole('dialog').getByRole('status').innerText()).toContain('opened from disk')
  expect(errors).toEqual([])
  await page.keyboard.press('Enter')
  await page.waitForURL(/^file:.*notices\.html#/)
  expect(await landing(page)).toContain('make-notice')
})

test('still finds names where the index of the text does not load', async () => {
  const { page } = await open(site)
  await page.route('**/full-text/*.pf_meta', (route) => route.fulfill({ status: 404 }))
  await search(page, 'make-notice')
  expect(await hits(page).first().innerText()).toContain('make-notice')
  expect(await page.getByRole('dialog').getByRole('status').innerText()).toContain('the text did not load')
})

test.each([
  ['light', 1280],
  ['dark', 375],
])('passes axe-core and fits the window: %s, %i px', async (colorScheme, width) => {
  const { page } = await open(site, { colorScheme, viewport: { width, height: 700 } })
  await page.evaluate(axe.source)
  for (const query of ['', 'notice']) {
    await search(page, query)
    expect(await page.evaluate(async () => (await window.axe.run('.sf-search')).violations)).toEqual([])
  }
  const overflowing = (nodes) => nodes.filter((node) => node.getBoundingClientRect().right > innerWidth).length
  expect(await page.locator('.sf-search, .sf-search-kind, .sf-search label').evaluateAll(overflowing)).toBe(0)
})
