import { createServer } from 'node:http'
import { afterAll, expect, test } from 'vitest'
import { open, serve } from '../helpers/browser.ts'
import { readerOf } from '../playground/reader.ts'
import { smallSite } from '../playground/site.ts'

const url = await serve(await smallSite(), '/docs/')
const { items } = await (await fetch(`${url}library.json`)).json()

function linkWith(values, site = url) {
  const rows = Object.entries(values).map(([name, value]) => [
    items.find((item) => item.name === name)?.id ?? name,
    value,
  ])
  return `${site}reference/tag.html#customize=${Buffer.from(JSON.stringify(rows)).toString('base64url')}`
}

test('a link shows its changes, and replaces the reader’s own only when they are kept', async () => {
  const { page } = await open(`${url}reference/tag.html`)
  const { press, set, link, styleOf, field } = readerOf(page)
  await press('Customize')
  await set('$gap', '9px')
  const shared = await link()
  await set('$gap', '6px')

  await page.goto(`${url}reference/card.html`)
  await page.goto(shared)
  await page.getByText('Keeping them replaces your own 1 change.').waitFor()
  await expect.poll(() => styleOf('.tag', 'padding-top')).toBe('9px')
  await press('Discard')
  await expect.poll(() => styleOf('.tag', 'padding-top')).toBe('6px')

  await page.goto(shared)
  await press('Keep')
  await page.evaluate(() => sessionStorage.clear())
  await page.reload()
  await press('Customize')
  expect(await field('$gap').inputValue()).toBe('9px')
})

test('a link’s values stay text, and fetch nothing from another host', async () => {
  const asked = []
  const other = createServer((request, response) => response.end(String(asked.push(request.url))))
  afterAll(() => other.close())
  await new Promise((resolve) => other.listen(0, '127.0.0.1', resolve))
  const image = `url("http://127.0.0.1:${other.address().port}/a.png")`
  const { page, errors } = await open(linkWith({ ground: image, ink: image, bold: '"</pre><img src=x id=injected>"' }))
  const { styleOf, paste, press, row } = readerOf(page)
  await expect.poll(() => styleOf('.tag', 'background-image')).toBe(image)
  await expect.poll(() => errors.join()).toContain('Content Security Policy')
  await press('Customize')
  expect(await row('$ink').locator('[data-preview]').getAttribute('style')).not.toContain('url')
  expect(await paste()).toContain('<img src=x')
  expect(await page.locator('#injected').count()).toBe(0)
  expect(asked).toEqual([])
})

test.each([
  ['a statement', () => linkWith({ gap: '1px); @use "x' }), 'Unexpected ")"'],
  ['too much', () => linkWith({ gap: '1'.repeat(5000) }), 'too long'],
  ['half of itself', () => linkWith({ gap: '1px' }).slice(0, -6), 'cut off'],
  ['an unknown variable', () => linkWith({ gone: '1px' }), 'no such variable'],
])('a link that holds %s is refused', async (_, link, message) => {
  const { page } = await open(link())
  const { mark } = readerOf(page)
  await page.getByRole('alert').getByText(message).waitFor()
  expect(await mark()).toBe('')
})

test('a link that never compiles leaves the page usable', async () => {
  const { page } = await open(linkWith({ steps: '1e15' }, await serve(await smallSite({ timeout: 8 }))))
  const { press, set, styleOf } = readerOf(page)
  await page.getByRole('alert').getByText('did not finish').waitFor()
  await press('Discard')
  await press('Customize')
  await set('$gap', '7px')
  await expect.poll(() => styleOf('.tag', 'padding-top')).toBe('7px')
})
