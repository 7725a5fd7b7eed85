import path from 'node:path'
import { parse } from 'postcss'
import { expect, test } from 'vitest'
import { renderEmbed } from '../../src/theme/embed.ts'
import { siteOf } from '../helpers/site.ts'

const FILES = {
  'src/parts/_tag.scss': `/*====
  @Tags
====*/
$-secret: 1;
/// The colour of a tag.
$tone: rgba(#000, 0.5) !default;
/// Makes a tag.
@mixin make-tag { color: $tone; }
.tag { @include make-tag; }`,
  'content/parts/tag.md':
    '---\ndescription: Labels things.\nstatus: beta\n---\n```html demo\n<b class="tag">New</b>\n```',
  'content/parts/slider.md': '---\ntitle: Slider\nstatus: upcoming\n---\n',
  'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'brand.css': 'h1 { color: teal; }',
}
const built = await siteOf(FILES)

test('every page has a Markdown version, which llms.txt lists', async () => {
  const { site, text } = built
  const listing = await text('llms.txt')
  for (const { url } of site.pages) {
    const markdown = url.replace(/html$/, 'md')
    expect(listing).toContain(`](${markdown})`)
    expect(await text(markdown)).toMatch(/^# /)
  }
  expect(await text('parts/tag.md')).toContain(
    '- `$tone`: `rgba(#000, 0.5)` = `rgba(0, 0, 0, 0.5)`. The colour of a tag.',
  )
})

test('library.json has the members that the pages show', async () => {
  const { items } = JSON.parse(await built.text('library.json'))
  expect(items.map(({ name, url }) => [name, url])).toEqual([
    ['tone', 'parts/tag.html#variable-tone'],
    ['make-tag', 'parts/tag.html#mixin-make-tag'],
  ])
})

test('a section has a card for each component, upcoming ones too', async () => {
  const { view } = built
  expect((await view('parts/index.html')).body.cards).toMatchObject([
    { text: 'Tag', summary: 'Labels things.', status: 'beta', figures: '1 variable · 1 mixin · 1 class' },
    { text: 'Slider', status: 'upcoming' },
  ])
})

test('the downloads are the expanded and minified CSS with their maps', async () => {
  const { text } = await siteOf(FILES, { title: 'My Kit' })
  expect(await text('downloads/my-kit.css')).toMatch(/@Tags[\s\S]*sourceMappingURL=my-kit\.css\.map/)
  expect(await text('downloads/my-kit.min.css')).toMatch(/^\.tag\{color:/)
  expect(JSON.parse(await text('downloads/my-kit.min.css.map')).sources).toContain('parts/_tag.scss')
})

test('with `site`, pages have a canonical link and preview tags, and there is a sitemap', async () => {
  const { text } = await siteOf(FILES, { site: 'https://example.com/docs' })
  const page = await text('parts/tag.html')
  expect(page).toContain('<link rel="canonical" href="https://example.com/docs/parts/tag.html">')
  expect(page).toContain('<meta property="og:description" content="Labels things.">')
  expect(await text('sitemap.xml')).toContain('<loc>https://example.com/docs/parts/</loc>')
  expect(await text('404.html')).toContain('href="https://example.com/docs/index.html"')
  expect(built.files.map((file) => file.path)).not.toContain('sitemap.xml')
})

test('the logo, accent and custom CSS reach the page', async () => {
  const { text } = await siteOf(FILES, (folder) => ({
    logo: path.join(folder, 'logo.svg'),
    customCss: [path.join(folder, 'brand.css')],
    accent: '#0a7',
  }))
  const page = await text('index.html')
  const sheets = [...page.matchAll(/rel="stylesheet" href="([^"]*)"/g)].map((match) => match[1])
  expect(page).toMatch(/<img src="assets\/logo\.\w+\.svg"/)
  expect(await text(sheets[0])).toContain('--sf-brand:#0a7')
  expect(await text(sheets.at(-1))).toBe(FILES['brand.css'])
})

test('an embed is one part of a page, and a wrong name gets the nearest', async () => {
  const { site } = built
  expect(await renderEmbed(site, { kind: 'demo', name: 'tag' }, '/docs/')).toContain('src="/docs/demos/')
  expect(await renderEmbed(site, { kind: 'variables', name: '$tone' }, '/docs/')).toContain('The colour of a tag.')
  expect(await renderEmbed(site, { kind: 'mixin', name: 'make-tag' }, '/docs/')).toContain(
    'href="/docs/parts/tag.html#variable-tone"',
  )
  await expect(renderEmbed(site, { kind: 'mixin', name: 'make-tog' }, '/')).rejects.toThrow('Did you mean "make-tag"?')
})

test("an embed's stylesheet styles nothing of the host's page", async () => {
  const [sheet] = /assets\/embed\.\w+\.css/.exec(await renderEmbed(built.site, { kind: 'demo', name: 'tag' }, '/'))
  const selectors = []
  parse(await built.text(sheet)).walkRules(({ parent, nodes, selectors: own }) => {
    const isNested = parent.type === 'rule' || parent.parent?.type === 'rule' || parent.name === 'keyframes'
    if (!isNested && !nodes.every(({ prop }) => prop?.startsWith('--sf-'))) selectors.push(...own)
  })
  expect(selectors).toContain('.sf-embed')
  expect(selectors.filter((selector) => !/\.sf-|\.shiki/.test(selector))).toEqual([])
})
