import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { open, serve, styleOf } from '../helpers/browser.ts'
import { buildSite } from '../helpers/cli.ts'
import { fence, project } from '../helpers/project.ts'

const demo = (html) => fence('html demo', html)
const PRYING = `<p id="out">waiting</p>
<script>
let reached = 'sealed'
try { reached = parent.document.title; localStorage.length } catch {}
out.textContent = reached
</script>`
let site = ''
let url = ''
beforeAll(async () => {
  const folder = project({
    'src/parts/_box.scss': '.box { height: 300px; background: teal; @media (width < 400px) { background: navy; } }',
    'content/parts/box.md': demo('<div class="box"></div>'),
    'content/menu.md': demo(
      '<details style="position:relative"><summary>Open</summary><p style="position:absolute;height:200px">Menu</p></details>',
    ),
    'content/dialog.md': demo(
      '<button onclick="d.showModal()">Open</button><dialog id="d"><p style="height:250px">Hello</p></dialog>',
    ),
    'content/popover.md': demo('<button popovertarget="p">Open</button><p popover id="p" style="height:200px">Hi</p>'),
    'content/screen.md': demo('<div style="min-height:100vh">As tall as the window</div>'),
    'content/one-line.md': demo('<b class="word">Word</b>'.repeat(20)),
    'content/script.md': demo(PRYING),
    'content/many.md': Array.from({ length: 50 }, (_, n) => demo(`<div class="box">${n}</div>`)).join(''),
  })
  site = await buildSite(['src'], folder)
  url = await serve(site, '/a/b/')
})

const heightOf = (page) => page.locator('iframe').evaluate((frame) => frame.offsetHeight)
const styleIn = (page, selector, property) => styleOf(page.frameLocator('iframe').locator(selector), property)

test('a demo is styled by the library and fits its height', async () => {
  const { page, errors } = await open(`${url}parts/box.html`)
  await expect.poll(() => heightOf(page)).toBe(332)
  expect(await styleIn(page, '.box', 'background-color')).toBe('rgb(0, 128, 128)')
  expect(errors).toEqual([])
})

test('markup that is all on one line wraps, also in the editor', async () => {
  const { page } = await open(`${url}one-line.html`)
  const fits = (box) => box.scrollWidth <= box.clientWidth && box.scrollHeight <= box.clientHeight
  expect(await page.locator('[data-source=html] pre').evaluate(fits)).toBe(true)
  await page.getByRole('button', { name: 'Edit', exact: true }).click()
  expect(await page.getByRole('textbox', { name: 'Markup' }).evaluate(fits)).toBe(true)
})

test('presets, the handle and its keys set the width', async () => {
  const { page } = await open(`${url}parts/box.html`)
  const width = () => page.locator('iframe').evaluate((frame) => frame.clientWidth)
  await page.getByRole('button', { name: 'Phone' }).click()
  await expect.poll(() => styleIn(page, '.box', 'background-color')).toBe('rgb(0, 0, 128)')
  expect(await width()).toBe(320)
  await page.getByRole('slider').press('ArrowRight')
  expect(await width()).toBe(344)
  const box = await page.getByRole('slider').boundingBox()
  await page.mouse.move(box.x + box.width / 2, box.y + 20)
  await page.mouse.down()
  await page.mouse.move(box.x + box.width / 2 + 100, box.y + 20)
  await expect.poll(width).toBe(444)
})

test('the background turns dark, and the markup is copied', async () => {
  const { page } = await open(`${url}parts/box.html`, { permissions: ['clipboard-read', 'clipboard-write'] })
  await page.getByRole('button', { name: 'Dark background' }).click()
  await expect.poll(() => styleIn(page, 'html', 'background-color')).toBe('rgb(20, 22, 27)')
  await page.locator('[data-demo]').getByRole('button', { name: 'Copy' }).click()
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('<div class="box"></div>')
})

test.each([
  ['light dark', 'dark', 'dark'],
  ['light dark', 'light', 'light'],
  ['normal', 'dark', 'light'],
  ['dark', 'light', 'dark'],
])('in a page with the scheme %j on a %s system, a library that has both is shown %s', async (own, system, shown) => {
  const folder = project({
    'src/parts/_box.scss': '.box { color: light-dark(black, white); }',
    'content/parts/box.md': demo('<p class="box">Box</p>'),
    'own.css': `:root { color-scheme: ${own} !important }`,
    'sassfolio.config.json': '{ "customCss": "own.css" }',
  })
  const built = await serve(await buildSite(['src'], folder))
  const { page } = await open(`${built}parts/box.html`, { colorScheme: system })
  await expect.poll(() => page.frameLocator('iframe').locator('html').getAttribute('data-background')).toBe(shown)
})

test.each([
  ['menu', 240],
  ['dialog', 320],
  ['popover', 250],
])('the frame makes room for an open %s', async (name, height) => {
  const { page } = await open(`${url}${name}.html`)
  await expect.poll(() => heightOf(page)).toBeLessThan(70)
  await page.frameLocator('iframe').getByText('Open').click()
  await expect.poll(() => heightOf(page)).toBeGreaterThan(height)
})

test('content as tall as the window does not grow its frame without end', async () => {
  const { page } = await open(`${url}screen.html`)
  await expect.poll(() => heightOf(page)).toBeGreaterThan(80)
  await page.evaluate(async () => {
    for (let frames = 0; frames < 60; frames++) await new Promise(requestAnimationFrame)
  })
  expect(await heightOf(page)).toBeLessThan(300)
})

test("a demo's script runs, and reaches the site neither in its frame nor when opened alone", async () => {
  const { page } = await open(`${url}script.html`)
  const output = () => page.frameLocator('iframe').locator('#out').textContent()
  await expect.poll(output).toBe('sealed')
  await page.goto(await page.getByRole('link', { name: 'Open this demo in a new tab' }).evaluate((link) => link.href))
  await expect.poll(output).toBe('sealed')
})

test('a page of 50 demos loads only those near the window', async () => {
  const { page, requests } = await open(`${url}many.html`)
  await expect
    .poll(() =>
      page
        .locator('iframe')
        .first()
        .evaluate((frame) => frame.offsetHeight),
    )
    .toBe(332)
  expect(await page.locator('iframe').count()).toBe(50)
  expect(requests.filter((request) => request.includes('/demos/')).length).toBeLessThan(25)
})

test('from file://, a demo is styled and fits, and its script is still kept from the page', async () => {
  const { page, errors } = await open(`${pathToFileURL(site)}/parts/box.html`)
  await expect.poll(() => heightOf(page)).toBe(332)
  expect(errors).toEqual([])
  await page.goto(`${pathToFileURL(site)}/script.html`)
  await expect.poll(() => page.frameLocator('iframe').locator('#out').textContent()).toBe('sealed')
})
