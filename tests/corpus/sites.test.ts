import { readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, it } from 'vitest'
import { buildSite } from '../helpers/cli.ts'
import { siteLinks } from '../helpers/links.ts'
import { corpus } from '../helpers/project.ts'

it.each(Object.entries(corpus))('%s builds with no broken link, and each public item has its place', async (_, src) => {
  const site = await buildSite([...src, '--no-cache'])
  const links = siteLinks(site)
  const shown = JSON.parse(readFileSync(path.join(site, 'library.json'), 'utf8')).items.filter(
    ({ access }) => access === 'public',
  )
  expect(shown.length).toBeGreaterThan(30)
  expect(links.broken()).toEqual([])
  expect(links.oversized()).toEqual([])
  expect(shown.filter(({ url }) => !url || !links.lands(url)).map(({ id }) => id)).toEqual([])
  expect(new Set(shown.map(({ url }) => url)).size).toBe(shown.length)
})
