import { readdirSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import axe from 'axe-core'
import { expect, test } from 'vitest'
import { open, serve } from '../helpers/browser.ts'
import { readerOf } from '../playground/reader.ts'
import { smallSite } from '../playground/site.ts'

const site = await smallSite()
const url = await serve(site, '/docs/kit/')
const LAZY = /editor\.|sass-|playground\.json/

async function customize(options = {}, address = url) {
  const opened = await open(`${address}reference/tag.html`, options)
  const reader = readerOf(opened.page)
  await reader.press('Customize')
  return { ...opened, ...reader }
}

test('fetches no editor until asked, and no Sass for markup', async () => {
  const { page, requests } = await open(`${url}reference/tag.html`)
  const { press, styleOf } = readerOf(page)
  await styleOf('.tag', 'color')
  expect(requests.filter((request) => LAZY.test(request))).toEqual([])

  const demo = page.locator('figure[data-demo]').first()
  await press('Edit', demo)
  await demo.getByRole('textbox', { name: 'Markup' }).fill('<i class="card">New</i>')
  await expect.poll(() => styleOf('i', 'border-top-width')).toBe('1px')
  await press('Revert', demo)
  await expect.poll(() => styleOf('.tag', 'padding-top')).toBe('4px')
  expect(requests.filter((request) => /sass-|playground\.json/.test(request))).toEqual([])
})

test('a field, a picker and a switch restyle the demos, the values and the examples', async () => {
  const { page, errors, set, row, field, styleOf, press, paste } = await customize()
  await set('$gap', '10px')
  await page.getByLabel('Pick a colour for $ink').fill('#ff0000')
  await page.getByRole('switch', { name: '$bold' }).check()
  await expect.poll(() => styleOf('.tag', 'font-weight')).toBe('700')
  await expect.poll(() => styleOf('.tag', 'color')).toBe('rgb(255, 0, 0)')
  expect(await field('$ink').inputValue()).toBe('#ff0000')
  expect(await row('$wide').locator('[data-computed]').textContent()).toBe('20px')
  expect(await row('$version').textContent()).toContain('it has no !default')
  await expect.poll(() => styleOf('.own', 'padding-top', 'Own')).toBe('10px')
  const preview = page.locator('.sf-panel iframe').contentFrame().locator('.tag')
  await expect.poll(() => preview.evaluate((tag) => getComputedStyle(tag).padding)).toBe('10px')

  await press('Restore the default of $gap')
  await expect.poll(paste).toBe('@use "src" with (\n  $ink: #ff0000,\n  $bold: true,\n);\n')
  expect(errors).toEqual([])
})

test('an edited example shows its CSS and styles its demo, or shows its error', async () => {
  const { page } = await open(`${url}reference/tag.html`)
  const { press, styleOf } = readerOf(page)
  const example = page.locator('figure', { has: page.locator('[data-source=scss]') }).first()
  await press('Edit', example)
  const code = example.getByRole('textbox', { name: 'Sass' })
  await code.fill('.own { @include pad(9px); }')
  await expect.poll(() => styleOf('.own', 'padding-top', 'Own')).toBe('9px')
  await code.fill('.own { @include nothing; }')
  await example.getByText('Undefined mixin.').waitFor()
  expect(await example.locator('[data-result] pre').textContent()).toBe('.own {\n  padding: 9px;\n}')
})

test('a wrong value shows its message beside the field and keeps the last result, until it fits', async () => {
  const { set, row, field, styleOf, paste } = await customize()
  await set('$gap', '10px')
  await field('$gap').fill('1em')
  await row('$gap').getByText('incompatible units').waitFor()
  expect(await field('$gap').getAttribute('aria-invalid')).toBe('true')
  await expect.poll(() => styleOf('.tag', 'padding-top')).toBe('10px')
  await set('$ink', 'teal')

  await field('$narrow').fill('2em')
  await expect.poll(paste).toMatch(/\$gap: 1em,[\s\S]*\$narrow: 2em/)
  expect(await field('$gap').getAttribute('aria-invalid')).toBeNull()
})

test('a compile that does not end is stopped, and the next one works', async () => {
  const { set, row, field, styleOf } = await customize({}, await serve(await smallSite({ timeout: 8 })))
  await field('$steps').fill('1e15')
  await row('$steps').getByText('did not finish in 8 s').waitFor()
  await set('$gap', '7px')
  await expect.poll(() => styleOf('.tag', 'padding-top')).toBe('7px')
})

test('changes follow to the next page, but not to another site of the origin, and can be reset', async () => {
  const { page, set, styleOf, mark, press } = await customize()
  await set('$ink', 'teal')
  await page.route('**/other/**', async (route) =>
    route.fulfill({ response: await route.fetch({ url: route.request().url().replace('/other/', '/docs/kit/') }) }),
  )
  await page.goto(new URL('/other/reference/card.html', url).href)
  await press('Customize')
  await page.locator('.sf-panel').waitFor()
  expect(await mark()).toBe('')

  await page.goto(`${url}reference/card.html`)
  await expect.poll(() => styleOf('.card', 'border-top-color')).toBe('rgb(0, 128, 128)')
  await press('1 change')
  await press('Reset all changes')
  await expect.poll(() => styleOf('.card', 'border-top-color')).toBe('rgb(16, 32, 48)')
  expect(await mark()).toBe('')
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([])
})

test.each([
  ['light', 1280],
  ['dark', 375],
])('is accessible and fits the screen: %s, %i px', async (colorScheme, width) => {
  const { page, set, field, row, press } = await customize({ colorScheme, viewport: { width, height: 720 } })
  await set('$gap', '10px')
  await field('$ink').fill('(')
  await row('$ink').getByText('Expected a closing )').waitFor()
  await press('Edit', page.locator('figure[data-demo]').first())
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }))
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width)

  await page.getByRole('button', { name: 'Copy Sass' }).press('Escape')
  expect(await page.locator('.sf-panel').isHidden()).toBe(true)
  expect(await page.locator(':focus').textContent()).toBe('1 change')
})

/** A page whose responses all have a strict Content-Security-Policy, with more script sources for the worker's. */
async function underPolicy(workerSources) {
  const { page, errors } = await open('about:blank')
  await page.context().route('**', async (route) => {
    const response = await route.fetch()
    const scripts = `script-src 'self' ${route.request().url().includes('sass-worker') ? workerSources : ''}`
    const policy = `default-src 'self'; ${scripts}; style-src 'self' 'unsafe-inline'; img-src 'self' data:`
    await route.fulfill({ response, headers: { ...response.headers(), 'content-security-policy': policy } })
  })
  await page.goto(`${url}reference/tag.html`)
  return { page, errors, ...readerOf(page) }
}

test('works under a Content-Security-Policy that allows eval in the worker alone', async () => {
  const { errors, press, set, field, row } = await underPolicy("'unsafe-eval'")
  await press('Customize')
  await set('$gap', '10px')
  await field('$gap').fill('1em')
  await row('$gap').getByText('incompatible units').waitFor()
  expect(errors).toEqual([])
})

test('names what the policy must allow where it forbids eval in the worker', async () => {
  const { page, press, field } = await underPolicy('')
  await press('Customize')
  await field('$gap').fill('10px')
  await expect.poll(() => page.locator('body').innerText()).toContain("must allow 'unsafe-eval'")
})

test('says why it cannot edit from file://', async () => {
  const { page } = await open(pathToFileURL(path.join(site, 'reference/tag.html')).href)
  expect(await page.locator('[data-customize]').textContent()).toContain('served over HTTP')
  expect(await page.getByRole('button', { name: /Customize|Edit/ }).count()).toBe(0)
})

test('`playground: false` publishes neither the source nor Sass', async () => {
  const lazyFiles = (folder) => readdirSync(folder, { recursive: true }).filter((file) => LAZY.test(file))
  expect(lazyFiles(site)).toContain('playground.json')
  expect(lazyFiles(await smallSite({ playground: false }))).toEqual([])
})
