import { expect, test } from 'vitest'
import { hrefFrom } from '../../src/support/urls.ts'
import { siteOf } from '../helpers/site.ts'

async function linksOf(folders, perFolder, url) {
  const files = {}
  for (let folder = 100; folder < 100 + folders; folder++) {
    for (let n = 100; n < 100 + perFolder; n++) files[`src/s${folder}/_c${n}.scss`] = `@mixin m${folder}-${n} { a: b; }`
  }
  const { groups } = (await siteOf(files)).site.navigation(url, hrefFrom(url))
  return groups.flatMap(({ links }) => links)
}

test('a small library lists every component on every page', async () => {
  const links = await linksOf(2, 3, 'index.html')
  expect(links.filter(({ href }) => /^s\d+\/c/.test(href))).toHaveLength(6)
})

test('a large one lists only the neighbours of the page', async () => {
  const links = await linksOf(2, 150, 's101/c200.html')
  expect(links.filter(({ href }) => href.startsWith('../s101/c'))).toHaveLength(60)
  expect(links.filter(({ href }) => href.startsWith('../s100/c'))).toEqual([])
  expect(links.filter(({ current }) => current).map(({ href }) => href)).toEqual(['../s101/c200.html'])
  expect(links).toContainEqual({ text: 'All 150…', href: '../s101/index.html', current: false })
})
