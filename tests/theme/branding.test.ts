import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { loadOptions } from '../../src/config/index.ts'
import { open, serve, styleOf } from '../helpers/browser.ts'
import { sassfolio } from '../helpers/cli.ts'
import { project } from '../helpers/project.ts'
import { LIBRARY } from './custom-components.ts'

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>'
const CONFIG = {
  headerLinks: [
    { text: '<Blog>', href: 'https://example.com/?a=1&b="2"' },
    { text: 'Tags', href: 'parts/tag.html' },
  ],
  favicon: 'brand/icon.svg',
  head: [
    { tag: 'meta', attrs: { name: 'team', content: 'a "b" & c' } },
    { tag: 'script', attrs: { 'data-on': true, 'data-off': false }, content: 'window.own = 1 < 2' },
  ],
  editUrl: 'https://example.com/edit/main',
  codeThemes: { light: 'solarized-light', dark: 'dracula' },
  customCss: 'brand/site.css',
}

let origin: string
let stderr: string
beforeAll(async () => {
  const folder = project({
    ...LIBRARY,
    'content/parts/tag.md': 'Tags.',
    'brand/icon.svg': SVG,
    'brand/my images/wave.svg': `${SVG}\n`,
    'brand/site.css':
      '@import "more/titles.css" screen;\n.gone { background: url(gone.png) }\n.host { background: url(/a.png) }',
    'brand/more/titles.css': '@import "../site.css";\nh1 { background: url("../my%20images/wave.svg?v=1#a") }',
    'sassfolio.config.json': JSON.stringify(CONFIG),
  })
  ;({ stderr } = await sassfolio(['build'], folder))
  origin = await serve(path.join(folder, 'site'), '/docs/')
})

test('header links are in the header, and on a phone in the menu', async () => {
  const { page } = await open(`${origin}parts/badge.html`)
  const shown = () =>
    page.locator('.sf-header-links a:visible').evaluateAll((all) => all.map((a) => [a.textContent, a.href]))
  const links = [
    ['<Blog>', 'https://example.com/?a=1&b=%222%22'],
    ['Tags', `${origin}parts/tag.html`],
  ]
  expect(await shown()).toEqual(links)
  await page.setViewportSize({ width: 375, height: 700 })
  expect(await shown()).toEqual([])
  await page.getByRole('button', { name: 'Menu' }).click()
  await expect.poll(shown).toEqual(links)
})

test('the favicon and the tags for the head reach the page', async () => {
  const { page } = await open(`${origin}parts/badge.html`)
  expect(await (await fetch(await page.locator('link[rel=icon]').evaluate((link) => link.href))).text()).toBe(SVG)
  expect(await page.locator('head meta[name=team]').getAttribute('content')).toBe('a "b" & c')
  expect(await page.locator('head script[data-on=""]:not([data-off])').count()).toBe(1)
  expect(await page.evaluate('window.own')).toBe(true)
})

test("the edit link leads to a page's Markdown, or else to its Sass", async () => {
  const editLink = async (url) => /href="([^"]+)">Edit this page/.exec(await (await fetch(origin + url)).text())?.[1]
  expect(await editLink('parts/tag.html')).toBe('https://example.com/edit/main/content/parts/tag.md')
  expect(await editLink('parts/badge.html')).toBe('https://example.com/edit/main/src/parts/_badge.scss')
  expect(await editLink('index.html')).toBeUndefined()
})

test.each([
  ['light', 'rgb(253, 246, 227)', 'rgb(133, 153, 0)'],
  ['dark', 'rgb(40, 42, 54)', 'rgb(255, 121, 198)'],
])("code takes the %s Shiki theme's colours and background", async (colorScheme, background, keyword) => {
  const { page } = await open(`${origin}parts/badge.html`, { colorScheme })
  expect(await styleOf(page.locator('.sf-code').first(), 'background-color')).toBe(background)
  expect(await styleOf(page.locator('.sf-code code span').first(), 'color')).toBe(keyword)
})

test('what a custom stylesheet names is published, and what is missing is reported', async () => {
  const { page, errors } = await open(`${origin}parts/badge.html`)
  const [, url] = /"(.*)"/.exec(await styleOf(page.locator('h1').first(), 'background-image'))
  expect(url).toMatch(/\?v=1#a$/)
  expect(await (await fetch(url)).text()).toBe(`${SVG}\n`)
  expect(errors).toEqual([])
  expect(stderr.match(/^.*missing-asset.*/gm)).toEqual([
    expect.stringMatching(/^brand.site\.css:2: warning: .*gone\.png/),
  ])
})

test.each([
  [{ codeThemes: { light: 'drakula', dark: 'nord' } }, 'Did you mean `dracula`?'],
  [{ codeThemes: { light: 'nord' } }, '`codeThemes.dark` is missing'],
  [{ headerLinks: { text: 'a', href: 'javascript:a()' } }, 'a web address or a path'],
  [{ head: { tag: 'meta', attrs: { 'a"b': '' } } }, "an attribute's name"],
  [{ favicon: 'gone.ico' }, 'does not exist'],
  [{ labels: { 'nav.nxet': 'a' } }, 'Did you mean `nav.next`?'],
])('%j is refused', (overrides, message) =>
  expect(loadOptions({ cwd: project(LIBRARY), overrides })).rejects.toThrow(message),
)
