import { expect, test, vi } from 'vitest'
import { open, serve, styleOf } from '../helpers/browser.ts'
import { buildSite } from '../helpers/cli.ts'
import { PATIENCE_MS } from '../helpers/patience.ts'
import { project } from '../helpers/project.ts'
import { readerOf } from '../playground/reader.ts'

const COUNT = 80
const names = Array.from({ length: COUNT }, (_, n) => `part${String(n).padStart(2, '0')}`)
const SETTINGS = `$blue: #00f !default; $primary: $blue !default; $rare: red !default; $unused: 1px !default;
:root { --gap: 4px; --surface: white; }
[data-theme=dark] { --surface: navy; }
[data-theme=sepia] { --surface: tan; }
body { background: var(--surface); }`
const part = (name, index) => `@use "../settings" as *;
/// @example html
///   <p class="${name} part">${name}</p>
.${name} { color: $primary; padding: var(--gap); ${index === 0 ? 'border-color: $rare;' : ''} }`

async function siteWith(count, extra = '') {
  const used = names.slice(0, count)
  const parts = used.map((name, index) => [`src/parts/_${name}.scss`, part(name, index)])
  const index = `@forward "settings";\n${used.map((name) => `@use "parts/${name}";`).join('\n')}\n${extra}`
  const files = { 'src/_settings.scss': SETTINGS, 'src/_index.scss': index, ...Object.fromEntries(parts) }
  return serve(await buildSite(['src'], project(files)))
}
const url = await siteWith(COUNT)

const inFrame = (page, index, selector = '.part') => page.frameLocator(`main iframe >> nth=${index}`).locator(selector)
const styleIn = (page, index, property, selector) => styleOf(inFrame(page, index, selector), property)
const field = (page, name) => readerOf(page).field(name)
async function copied(page, name) {
  await page.evaluate(() => navigator.clipboard.writeText(''))
  await page.getByRole('button', { name }).click()
  return vi.waitUntil(() => page.evaluate(() => navigator.clipboard.readText()), PATIENCE_MS)
}
const permissions = ['clipboard-read', 'clipboard-write']

test('the most used settings come first, and every component follows a change, which can be taken away', async () => {
  const { page, errors } = await open(`${url}theme.html`, { permissions })
  expect(await page.locator('[data-name]').allTextContents()).toEqual(['$primary', '$rare', '--gap', '--surface'])
  expect(await page.locator('main iframe').count()).toBe(COUNT)

  await field(page, '--gap').fill('9px')
  await field(page, '$primary').fill('teal')
  await expect.poll(() => styleIn(page, 0, 'color')).toBe('rgb(0, 128, 128)')
  await page.locator('main iframe').last().scrollIntoViewIfNeeded()
  await expect.poll(() => styleIn(page, COUNT - 1, 'color')).toBe('rgb(0, 128, 128)')
  await expect.poll(() => styleIn(page, COUNT - 1, 'padding')).toBe('9px')

  expect(await copied(page, 'Copy Sass')).toContain('$primary: teal')
  expect(await readerOf(page).download()).toMatch(/color: teal[\s\S]*--gap: 9px/)
  const link = await copied(page, 'Copy link')
  expect(errors).toEqual([])
  await page.close()

  const shared = await open(link.replace('theme.html', 'parts/part01.html'))
  await expect.poll(() => styleIn(shared.page, 0, 'color')).toBe('rgb(0, 128, 128)')
  await expect.poll(() => styleIn(shared.page, 0, 'padding')).toBe('9px')
})

test('on a phone, a custom property changes a demo in sight without Sass, and gives CSS to paste', async () => {
  const { page, requests } = await open(`${url}theme.html`, { permissions, viewport: { width: 375, height: 700 } })
  await page.locator('main iframe').nth(2).scrollIntoViewIfNeeded()
  await field(page, '--gap').fill('1px; } p { color: red')
  await page.getByText('Write one CSS value.').waitFor()
  await field(page, '--gap').fill('2rem')
  await expect.poll(() => styleIn(page, 2, 'padding')).toBe('32px')
  expect(await copied(page, 'Copy CSS')).toBe(':root {\n  --gap: 2rem;\n}\n')
  const editor = await page.locator('.sf-theme-editor').boundingBox()
  expect(editor.y + editor.height).toBeLessThan(500)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375)
  expect(requests.filter((request) => /sass-worker|playground\.json/.test(request))).toEqual([])
  await page.close()
})

test.each([
  ['a value that ends its rule', ['--gap', ':root', '0} p{color:red']],
  ['a selector that is a statement', ['--gap', '@import "x"; a', '0']],
  ['an open comment', ['--gap', ':root', '0 /*']],
])('a link with %s is refused', async (_, row) => {
  const fragment = Buffer.from(JSON.stringify([row])).toString('base64url')
  const { page } = await open(`${url}parts/part01.html#customize=${fragment}`)
  await page.getByRole('alert').getByText('were not applied').waitFor()
  expect(await page.locator('[data-paste-css]').textContent()).toBe('')
})

test("a demo's switch and menu turn on the library's own themes", async () => {
  const { page } = await open(`${url}parts/part01.html`)
  const background = () => styleIn(page, 0, 'background-color', 'body')
  await page.getByRole('button', { name: 'Dark background' }).click()
  await expect.poll(background).toBe('rgb(0, 0, 128)')
  await page.getByRole('combobox').selectOption('sepia')
  await expect.poll(background).toBe('rgb(210, 180, 140)')
  await page.getByRole('combobox').selectOption({ index: 0 })
  await page.getByRole('button', { name: 'Dark background' }).click()
  await expect.poll(background).toBe('rgb(255, 255, 255)')
})

test('with a large stylesheet, only the demos near the window hold it', async () => {
  const heavy = await siteWith(30, `.filler { content: "${'x'.repeat(600_000)}"; }`)
  const { page } = await open(`${heavy}theme.html`)
  const isShown = (index) => inFrame(page, index).isVisible()
  const padding = (index) => styleIn(page, index, 'padding')
  await expect.poll(() => padding(0)).toBe('4px')
  expect(await isShown(14)).toBe(false)
  await page.locator('main iframe').last().scrollIntoViewIfNeeded()
  await expect.poll(() => padding(29)).toBe('4px')
  expect(await isShown(29)).toBe(true)
  await page.locator('main iframe').first().scrollIntoViewIfNeeded()
  await expect.poll(() => isShown(29)).toBe(false)
  await expect.poll(() => padding(0)).toBe('4px')
})
