import { readFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { open, serve } from '../helpers/browser.ts'
import { buildSite } from '../helpers/cli.ts'
import { corpus, project } from '../helpers/project.ts'

const NOTICES = `Notices tell a reader of an outcome.

\`\`\`html demo
<div class="notice success"><p>Saved.</p></div>
\`\`\`
`
const itemsOf = (site) => JSON.parse(readFileSync(path.join(site, 'library.json'), 'utf8')).items

describe('BaseWeb', () => {
  let site = ''
  let url = ''
  beforeAll(async () => {
    site = await buildSite([...corpus.baseweb, '--content', 'notes'], project({ 'notes/blocks/notices.md': NOTICES }))
    url = await serve(site)
  })

  test('has all 70 mixins and 11 functions', () => {
    const count = (kind) => itemsOf(site).filter((item) => item.kind === kind).length
    expect([count('mixin'), count('function')]).toEqual([70, 11])
  })

  test('Notices has a row for every leaf, with its default, computed value and swatch', async () => {
    const { page, errors } = await open(`${url}blocks/notices.html`)
    expect(await page.locator('tr[id^="variable-notices--"]').count()).toBe(32)
    const border = page.locator('#variable-notices--border')
    expect(await border.locator('[data-default]').textContent()).toBe('1px solid rgba($black, 0.15)')
    expect(await border.locator('[data-computed]').innerText()).toBe('1px solid rgba(0, 0, 0, 0.15)')
    const swatch = page.locator('#variable-notices--modifiers--inverted--color [data-preview=color]')
    expect(await swatch.evaluate((one) => getComputedStyle(one, '::before').backgroundColor)).toBe('rgb(255, 255, 255)')
    expect(await page.locator('.sf-member:has(#mixin-make-notice) .sf-params tbody').innerText()).toMatch(
      /\$options\s+map\s+\(\)/,
    )
    expect(errors).toEqual([])
  })

  test.each(['http', 'file'])('a demo from Markdown is styled by the library, over %s', async (scheme) => {
    const root = scheme === 'http' ? url : `${pathToFileURL(site)}/`
    const { page } = await open(`${root}blocks/notices.html`)
    const notice = page.frameLocator('iframe').locator('.notice')
    await expect
      .poll(() => notice.evaluate((element) => getComputedStyle(element).borderTopColor))
      .toBe('rgba(0, 0, 0, 0.15)')
    expect(await page.locator('[data-source=html] pre').textContent()).toBe(
      '<div class="notice success"><p>Saved.</p></div>',
    )
  })

  test('the anchor index lists 33 anchors, filters them, and links to components and CSS', async () => {
    const { page } = await open(`${url}anchors.html`)
    const top = page.locator('main > .sf-anchors > li:visible')
    expect(await top.count()).toBe(33)
    await page.getByLabel('Filter anchors').fill('notices')
    expect(await top.count()).toBe(1)
    await top.getByRole('link', { name: /^CSS line/ }).click()
    expect(await page.locator(':target').textContent()).toMatch(/^\/\*=+\s+@Notices/)
    await page.goto(`${url}anchors.html`)
    await page.locator('main').getByRole('link', { name: 'Notices', exact: true }).click()
    await page.waitForURL(`${url}blocks/notices.html#anchor-notices`)
  })
})

test("GOV.UK Frontend shows examples beside their CSS, and SassDoc's links lead to them", async () => {
  const site = await buildSite(corpus.govuk)
  const item = itemsOf(site).find(({ kind, examples }) => kind === 'mixin' && examples?.[0].css)
  const url = await serve(site)
  const { page } = await open(`${url}index.html#mixin-${item.name}`)
  await page.waitForURL(url + item.url)
  const example = page.locator('.sf-member:has(:target) [data-example]').first()
  expect(await example.locator('[data-source] pre').textContent()).toBe(item.examples[0].code)
  expect(await example.locator('[data-result] pre').textContent()).toBe(item.examples[0].css)
})
