import fc from 'fast-check'
import { expect, it } from 'vitest'
import { outlined } from './outlined.ts'

it.each([
  ['assets/_icons.scss', 'assets-docs/icons.html'],
  ['index/_a.scss', 'index-docs/a.html'],
  ['_downloads.scss', 'reference/downloads.html'],
  ['01-Base Styles/_Crème.scss', 'base-styles/crème.html'],
  ['a/_b#c%d.scss', 'a/b-c-d.html'],
  ['button/src/styles/_a.scss', 'button/a.html'],
  ['sass/base/_a.scss', 'base/a.html'],
])('puts %s at %s', async (file, url) => {
  expect((await outlined({ [file]: '$a: 1;' })).pages).toEqual([url])
})

it('keeps a group from naming a device or leaving the site', async () => {
  const { pages } = await outlined({ '_a.scss': '/// @group ../../con/aux\n$a: 1;' })
  expect(pages).toEqual(['con-docs/aux-docs.html'])
})

it('moves a page into the folder of the same name', async () => {
  const { pages } = await outlined({ 'ui/_card.scss': '$a: 1;', 'ui/card/_head.scss': '$b: 1;' })
  expect(pages).toEqual(['ui/card/card.html', 'ui/card/head.html'])
})

it('gives a name that two files of one page declare two fragments', async () => {
  const { itemUrls } = await outlined({
    'ui/tag/_index.scss': '@use "tag"; @use "vars";',
    'ui/tag/_tag.scss': '$gap: 1;',
    'ui/tag/_vars.scss': '$gap: 2;',
  })
  expect(Object.values(itemUrls)).toEqual(['ui/tag.html#variable-gap', 'ui/tag.html#variable-gap-in-ui-tag-vars'])
})

it('gives any tree of Sass and Markdown URLs that every host can tell apart', async () => {
  const name = fc.constantFrom('a', 'b', 'a b', 'a-b', 'index', 'general', 'reference', 'assets', 'a-z', 'demo', '☃')
  const file = fc.tuple(fc.array(name, { minLength: 1, maxLength: 3 }), fc.constantFrom('.scss', '.md', '.upcoming.md'))
  const property = fc.asyncProperty(fc.array(file, { maxLength: 10 }), async (files) => {
    const texts = files.map(([steps, ending]) =>
      ending === '.scss'
        ? [`${steps.join('/')}.scss`, '$v: 1;']
        : [`${steps.join('/')}.md`, ending === '.md' ? 'Text' : '---\nstatus: upcoming\n---\n'],
    )
    const result = await outlined({ '_z.scss': '$z: 1;', ...Object.fromEntries(texts) })
    const own = ['index', 'anchors', 'a-z', 'downloads', '404', 'demo'].map((page) => `${page}.html`)
    const urls = [...result.sections, ...result.components, ...result.guides].map(({ url }) => url)
    const all = [...own, ...urls]
    expect(new Set(all).size).toBe(all.length)
    for (const url of urls) {
      expect(url).toMatch(/^(?!assets\/)[a-z\d-]+(\/[a-z\d-]+)*\.html$/)
      expect(all.filter((page) => url.startsWith(page.replace(/\.html$/, '/')))).toEqual([])
    }
    expect(new Set(Object.values(result.itemUrls)).size).toBe(result.reading.items.length)
    const introduced = [...result.sections, ...result.components, ...result.guides].flatMap(
      ({ content }) => content ?? [],
    )
    const upcoming = result.sections.flatMap((section) => section.upcoming)
    expect(introduced.length + upcoming.length + (result.homeContent ? 1 : 0)).toBe(result.reading.content.length)
  })
  await fc.assert(property, { seed: 1, numRuns: 150 })
})
