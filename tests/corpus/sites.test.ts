import { readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { expect, it } from 'vitest'
import { buildSite } from '../helpers/cli.ts'
import { siteLinks } from '../helpers/links.ts'
import { corpus, project } from '../helpers/project.ts'

it('the link checker finds missing files, missing fragments and repeated ids', () => {
  const site = project({
    'index.html': '<a href="a/b.html#%C3%A9"></a><a href="a/B.html"></a><a href="a/b.html#x"></a><img src="/a/b.html">',
    'a/b.html': '<p id="é"><p id="é"><a href="../"></a><a href="https://example.com/"></a>',
  })
  expect(siteLinks(site).broken().sort()).toEqual([
    'a/b.html: two elements have the id é',
    'index.html: /a/b.html',
    'index.html: a/B.html',
    'index.html: a/b.html#x',
  ])
})

it.each(Object.entries(corpus))('%s builds with no broken link, and each public item has its place', async (_, src) => {
  const site = await buildSite([...src, '--no-cache'])
  const links = siteLinks(site)
  const shown = JSON.parse(readFileSync(path.join(site, 'library.json'), 'utf8')).items.filter(
    ({ access }) => access === 'public',
  )
  expect(shown.length).toBeGreaterThan(30)
  expect(links.broken()).toEqual([])
  expect(links.pages.filter((page) => statSync(path.join(site, page)).size > 1_500_000)).toEqual([])
  expect(shown.filter(({ url }) => !url || !links.lands(url)).map(({ id }) => id)).toEqual([])
  expect(new Set(shown.map(({ url }) => url)).size).toBe(shown.length)
})
