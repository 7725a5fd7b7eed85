import { readdirSync, rmSync } from 'node:fs'
import { get } from 'node:http'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { open } from '../helpers/browser.ts'
import { snapshot, writeFiles } from '../helpers/project.ts'
import { install, node24, pack, run } from './install.ts'
import { BADGE, badgeColor, brokenLinks, expectWorkingSite, LIBRARY } from './library.ts'
import { startServer } from './server.ts'

const page = (body) => `---
import Demo from 'sassfolio/embed/Demo.astro'
import Mixin from 'sassfolio/embed/Mixin.astro'
import Variables from 'sassfolio/embed/Variables.astro'
---
<html><head><link rel="icon" href="data:," /></head><body><h2 id="own">Our own</h2>${body}</body></html>`

const EMBEDS = page('<Demo name="badge" /><Variables name="badge" /><Mixin name="make-badge" />')

const HOSTS = [
  {
    name: 'Astro 5',
    packages: ['astro@5.18.2'],
    findNode: () => process.execPath,
    own: { imports: '', integrations: '' },
    files: { 'src/pages/index.astro': '<h1>Home</h1><style>h1 { color: teal }</style>' },
  },
  {
    name: 'Astro 7 with Starlight',
    packages: ['astro@7.5.1', '@astrojs/starlight@0.43.1'],
    findNode: node24,
    own: { imports: "import starlight from '@astrojs/starlight'", integrations: "starlight({ title: 'Host' })" },
    files: {
      'src/content/docs/index.md': '---\ntitle: Home\n---\nA page about hedgehogs.',
      'src/content.config.ts': `import { defineCollection } from 'astro:content'
        import { docsLoader } from '@astrojs/starlight/loaders'
        import { docsSchema } from '@astrojs/starlight/schema'
        export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) }`,
    },
  },
]

let tarball: string
beforeAll(async () => {
  tarball = await pack()
})

describe.each(HOSTS)('$name', ({ packages, findNode, own, files }) => {
  let folder: string
  let node: string
  beforeAll(async () => {
    folder = await install([tarball, ...packages], files)
    node = await findNode()
  })

  /** Ours comes first, where it could do the most harm. */
  function configure(settings, ours = "sassfolio({ prefix: '/docs/sass' }),", pages = {}) {
    for (const name of ['dist', 'src/pages/more']) rmSync(path.join(folder, name), { recursive: true, force: true })
    writeFiles(folder, {
      ...LIBRARY,
      ...Object.fromEntries(Object.entries(pages).map(([name, text]) => [`src/pages/more/${name}`, text])),
      'astro.config.mjs': `import sassfolio from 'sassfolio/astro'
        ${own.imports}
        export default { ...${JSON.stringify(settings)}, devToolbar: { enabled: false }, integrations: [${ours} ${own.integrations}] }`,
    })
  }
  const astro = (...args) => [node, 'node_modules/.bin/astro', ...args]
  const build = async () => {
    await run(`"${astro('build').join('" "')}"`, folder)
    return snapshot(path.join(folder, 'dist'))
  }
  const start = (command) => startServer((port) => astro(command, '--host', '127.0.0.1', '--port', `${port}`), folder)

  test.each([
    ['/', 'ignore', 'preserve', '/docs/sass/', '/more/embeds.html'],
    ['/ui/', 'always', 'directory', '/ui/docs/sass/', '/ui/more/embeds/'],
    ['/a/b', 'never', 'file', '/a/b/docs/sass/index.html', '/a/b/more/embeds'],
  ])('base %s, trailingSlash %s, format %s', async (base, trailingSlash, format, home, embeds) => {
    configure({ base, trailingSlash, build: { format } }, undefined, { 'embeds.astro': EMBEDS })
    await build()
    const origin = await start('preview')
    expect(await brokenLinks(origin + home)).toEqual([])
    await expectWorkingSite(origin + home)

    const { page, errors } = await open(origin + embeds)
    await expect.poll(() => badgeColor(page)).toBe('rgb(10, 20, 30)')
    expect(await page.locator('body').innerText()).toMatch(/The colour of a badge.*Draws a badge/s)
    expect(await page.locator('#own').evaluate((heading) => getComputedStyle(heading).fontSize)).toBe('24px')
    expect(errors).toEqual([])
  })

  test("leaves the host's pages, styles and search index as they were", async () => {
    configure({ site: 'https://example.com' }, '')
    const before = await build()
    configure({ site: 'https://example.com' })
    const after = await build()

    expect(Object.fromEntries(Object.entries(after).filter(([name]) => !name.startsWith('docs/sass/')))).toEqual(before)
    expect(after['docs/sass/parts/badge.html']).toContain('href="https://example.com/docs/sass/parts/badge.html"')
  })

  test("stops where it would overwrite the host's page", async () => {
    configure({}, "sassfolio({ prefix: '/more' }),", { 'index.astro': '<h1>Ours</h1>' })
    await expect(build()).rejects.toThrow(/overwrite index\.html.*`prefix`/s)
    expect(readdirSync(path.join(folder, 'dist/more'))).toEqual(['index.html'])
  })

  test.each([
    ['option', 'sassfolio({ titel: "UI" }),', {}, '`title`'],
    ['embed', undefined, { 'typo.astro': page('<Mixin name="make-bagde" />') }, 'Did you mean "make-badge"?'],
  ])('names the nearest to a wrong %s', async (_, ours, pages, text) => {
    configure({}, ours, pages)
    await expect(build()).rejects.toThrow(text)
  })

  test('astro dev follows an edit of the Sass, and answers to no foreign name', async () => {
    configure({ base: '/ui', trailingSlash: 'always' }, undefined, { 'embeds.astro': EMBEDS })
    const origin = await start('dev')
    await expectWorkingSite(`${origin}/ui/docs/sass/`)

    const { page } = await open(`${origin}/ui/docs/sass/parts/badge.html`)
    writeFiles(folder, { 'scss/parts/_badge.scss': BADGE.replace('10, 20, 30', '0, 90, 0') })
    await expect.poll(() => badgeColor(page)).toBe('rgb(0, 90, 0)')
    await page.goto(`${origin}/ui/more/embeds/`)
    await expect.poll(() => badgeColor(page)).toBe('rgb(0, 90, 0)')

    const foreign = await new Promise((resolve) =>
      get(`${origin}/ui/docs/sass/`, { headers: { host: 'example.com' } }, resolve),
    )
    expect(foreign.resume().statusCode).toBe(403)
  })
})
