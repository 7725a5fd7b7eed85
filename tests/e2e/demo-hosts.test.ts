import { createHash } from 'node:crypto'
import { readdirSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { LOADER, LOADER_HASH } from '../../src/theme/browser/frame-host/loader.ts'
import { open, serve } from '../helpers/browser.ts'
import { buildSite } from '../helpers/cli.ts'
import { documentedPolicy, withLogin, withPolicy } from '../helpers/hosts.ts'
import { fence, project } from '../helpers/project.ts'

const demo = (html) => fence('html demo', html)
const square = (size) => `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"/>`
const BOX = `<p class="box">Box <img src="photo.svg" alt=""> <svg><use href="/icons.svg#tick"/></svg></p>
<a href="#end">Down</a><p id="end">End</p><p id="out">waiting</p>
<script type="module">order.push(await "own")</script>
<script>
let reached = 'sealed'
try { reached = parent.document.title } catch {}
try { reached += document.cookie } catch {}
addEventListener('load', () => { out.textContent = [reached, ...order].join(' ') })
</script>`

let site = ''
beforeAll(async () => {
  const folder = project({
    'src/parts/_box.scss':
      '$gap: 4px !default; .js .page .box { padding: $gap; color: teal; background: url(dot.svg); } #end:target { color: red }',
    'src/parts/dot.svg': square(3),
    'content/parts/box.md': demo(BOX),
    'content/parts/photo.svg': square(7),
    'content/many.md': Array.from({ length: 6 }, (_, n) => demo(`<p class="box">${n}</p>`)).join(''),
    'demo/classic.js': 'const order = ["classic"]',
    'demo/module.js': `import { name } from './name.js'
await Promise.resolve()
order.push(name)
document.querySelector('.box').dataset.ready = getComputedStyle(document.querySelector('.box')).color`,
    'demo/name.js': 'export const name = "module"',
    'demo/extra.css': '.box { margin: 11px }',
    'demo/icons.svg':
      '<svg xmlns="http://www.w3.org/2000/svg"><symbol id="tick"><rect width="9" height="9"/></symbol></svg>',
    'sassfolio.config.json': JSON.stringify({
      demos: {
        head: 'demo/icons.svg',
        scripts: ['demo/classic.js', 'demo/module.js'],
        styles: 'demo/extra.css',
        wrapper: { html: 'js', markup: '<main class="page">{{demo}}</main>' },
      },
    }),
  })
  site = await buildSite(['src'], folder)
})

const frameIn = (page) => page.frameLocator('iframe >> nth=0')
// A frame that is being loaded again has no element to ask.
const inFrame = (page, selector, read) =>
  frameIn(page)
    .locator(selector)
    .evaluate(read)
    .catch(() => undefined)

async function expectWorkingDemo(page) {
  await expect.poll(() => inFrame(page, '#out', (out) => out.textContent)).toBe('sealed classic module own')
  const seen = await inFrame(page, '.box', async (box) => {
    const { margin, backgroundImage } = getComputedStyle(box)
    const background = Object.assign(new Image(), { src: backgroundImage.slice(5, -2) })
    await Promise.all([background.decode(), box.querySelector('img').decode()])
    const widths = [background.width, box.querySelector('img').naturalWidth, box.querySelector('use').getBBox().width]
    return { color: box.dataset.ready, margin, widths }
  })
  expect(seen).toEqual({ color: 'rgb(0, 128, 128)', margin: '11px', widths: [3, 7, 9] })
}

test('a demo has its scripts, styles, sprite and wrapper from file://', async () => {
  const { page, errors } = await open(`${pathToFileURL(site)}/parts/box.html`)
  await expectWorkingDemo(page)
  expect(errors).toEqual([])
})

test('they need no more of a policy than demos without them, and edited markup is set up again', async () => {
  const policy = documentedPolicy.replaceAll(' blob:', '').replace(` '${LOADER_HASH}'`, '')
  const { page, errors } = await open(`${await serve(site, '/a/', withPolicy(policy))}parts/box.html`)
  await expectWorkingDemo(page)
  await page.getByRole('button', { name: 'Edit', exact: true }).click()
  await page.getByRole('textbox', { name: 'Markup' }).fill('<b class="box">New</b>')
  await expect.poll(() => inFrame(page, 'main > b', (box) => box.dataset.ready)).toBe('rgb(0, 128, 128)')
  expect(errors).toEqual([])
})

test('a page downloads the stylesheet once for all its demos', async () => {
  const asked = []
  const { page } = await open(`${await serve(site, '/', (request) => asked.push(request.url))}many.html`)
  for (const index of [0, 1, 2]) await page.frameLocator(`iframe >> nth=${index}`).locator('[data-ready]').waitFor()
  expect(asked.filter((url) => url.includes('/library.'))).toHaveLength(1)
})

test("the documented policy names the loader's hash", () => {
  expect(LOADER_HASH).toBe(`sha256-${createHash('sha256').update(LOADER).digest('base64')}`)
  expect(documentedPolicy).toContain(LOADER_HASH)
})

describe('behind a login', () => {
  async function signIn(status) {
    const url = await serve(site, '/a/', withPolicy(documentedPolicy), withLogin(status))
    return (await open(`${url}parts/box.html?login`)).page
  }

  test('a demo works and fits, stays in its frame, and follows the editor', async () => {
    const page = await signIn(401)
    await expectWorkingDemo(page)
    await expect.poll(() => page.locator('iframe').evaluate((frame) => frame.offsetHeight)).toBeGreaterThan(200)
    await frameIn(page).getByText('Down').click()
    await expect.poll(() => inFrame(page, '#end', (end) => getComputedStyle(end).color)).toBe('rgb(255, 0, 0)')
    expect(await page.evaluate(() => history.length)).toBe(2)

    await page.getByRole('button', { name: 'Customize' }).click()
    await page.getByRole('textbox', { name: '$gap' }).fill('9px')
    await expect.poll(() => inFrame(page, '.box', (box) => getComputedStyle(box).padding)).toBe('9px')
    await expectWorkingDemo(page)
    await page.frameLocator('.sf-panel iframe').locator('[data-ready]').waitFor()
  })

  test('a login page that answers with 200 is no demo, and a demo works in a tab of its own', async () => {
    const page = await signIn(200)
    await expectWorkingDemo(page)
    await page.goto(await page.locator('iframe').evaluate((frame) => frame.src))
    await expectWorkingDemo(page)
  })

  test("the page gives a demo's script the site's assets and nothing else", async () => {
    const page = await signIn(401)
    await expectWorkingDemo(page)
    const asset = readdirSync(path.join(site, 'assets')).find((name) => name.startsWith('library.'))
    const names = [asset, '../library.json', '../library.json#.0123456789.css', `..\\assets\\${asset}`]
    const given = await frameIn(page)
      .locator('body')
      .evaluate((_, all) => {
        const ask = (name) =>
          new Promise((resolve) => {
            const { port1, port2 } = new MessageChannel()
            port1.onmessage = ({ data }) => resolve(data instanceof Blob)
            parent.postMessage({ type: 'asset', name }, '*', [port2])
          })
        return Promise.all(all.map(ask))
      }, names)
    expect(given).toEqual([true, false, false, false])
  })
})
