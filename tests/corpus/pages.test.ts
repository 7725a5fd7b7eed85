import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import axe from 'axe-core'
import { beforeAll, describe, expect, test } from 'vitest'
import { open, serve } from '../helpers/browser.ts'
import { buildSite } from '../helpers/cli.ts'
import { corpus, repo } from '../helpers/project.ts'

const SITES = [
  {
    name: 'our library',
    args: [path.join(repo, 'components-scss'), '--content', path.join(repo, 'content')],
    component: 'blocks/notices.html',
    others: ['index.html', 'blocks/index.html', 'anchors.html', 'a-z.html', 'downloads.html', '404.html'],
  },
  { name: 'Bootstrap', args: corpus.bootstrap, component: 'reference/buttons.html', others: ['index.html'] },
]

describe.each(SITES)('the site of $name', ({ args, component, others }) => {
  let site = ''
  let url = ''
  beforeAll(async () => {
    site = await buildSite(args)
    url = await serve(site)
  })

  test.each(['light', 'dark'])('has no accessibility violation in %s', async (colorScheme) => {
    const { page } = await open(url, { colorScheme })
    for (const name of [component, ...others]) {
      await page.goto(url + name)
      await page.evaluate(axe.source)
      const { violations } = await page.evaluate(() => {
        for (const fold of document.querySelectorAll('.sf-source')) fold.open = true
        return window.axe.run({ iframes: false, resultTypes: ['violations'] })
      })
      expect(violations.map(({ id, nodes }) => `${name}: ${id}: ${nodes[0].html}`)).toEqual([])
    }
  })

  test('has no page that scrolls sideways at 375 px, logs an error or asks another host', async () => {
    const { page, errors, requests } = await open(url, { viewport: { width: 375, height: 700 } })
    const pages = readdirSync(site, { recursive: true }).filter((name) => /^(?!demos).*\.html$/.test(name))
    const wide = []
    for (const name of pages) {
      await page.goto(url + name)
      const width = await page.evaluate(() => {
        for (const fold of document.querySelectorAll('details')) fold.open = true
        return document.documentElement.scrollWidth
      })
      if (width > 375) wide.push(name)
    }
    expect(pages.length).toBeGreaterThan(10)
    expect(wide).toEqual([])
    expect(errors).toEqual([])
    expect(requests.filter((request) => !request.startsWith(url))).toEqual([])
  })

  test('can be read and navigated with scripts off, on a phone', async () => {
    const { page } = await open(url + component, { javaScriptEnabled: false, viewport: { width: 375, height: 700 } })
    expect(await page.locator('[data-variable]').last().isVisible()).toBe(true)
    expect(await page.frameLocator('iframe >> nth=0').locator('body').innerText()).not.toBe('')
    expect(await page.locator('main button:visible').count()).toBe(0)
    await page.getByRole('button', { name: 'Menu' }).click()
    await page.getByRole('link', { name: 'A to Z' }).click()
    expect(await page.locator('h1').textContent()).toBe('A to Z')
  })

  test("loads its heaviest component page in under 100 kB gzipped, the library's CSS aside", async () => {
    const weigh = (name) => gzipSync(readFileSync(path.join(site, name))).length
    const [heaviest] = readdirSync(site, { recursive: true })
      .filter((name) => /^(?!demos|downloads).+[\\/].+\.html$/.test(name))
      .sort((a, b) => weigh(b) - weigh(a))
    const { requests } = await open(url + heaviest)
    const loaded = [...new Set(requests)].map((request) => request.slice(url.length))
    const weight = loaded
      .filter((name) => !name.startsWith('assets/library.'))
      .reduce((sum, name) => sum + weigh(name), 0)
    expect(weight).toBeLessThan(100_000)
  })

  test("keeps a reader's choice of dark from page to page", async () => {
    const { page } = await open(url)
    await page.getByRole('button', { name: 'Switch between light and dark' }).click()
    await page.goto(url + component)
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(20, 22, 27)')
  })
})
