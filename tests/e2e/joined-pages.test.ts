import { expect, test } from 'vitest'
import { renderEmbed } from '../../src/theme/embed.ts'
import { open, serve } from '../helpers/browser.ts'
import { buildSite } from '../helpers/cli.ts'
import { project } from '../helpers/project.ts'
import { siteOf } from '../helpers/site.ts'

const grouped = (heading) => {
  const variables = [1, 2, 3, 4, 5].map(
    (n) => `/// One.\n/// @group style-nav\n$${heading.toLowerCase()}-${n}: ${n}px;\n`,
  )
  return `// ${heading}\n// ======\n\n${variables.join('\n')}\n`
}
const FILES = {
  'src/layout/_nav.scss': `$bare: 1px;\n\n${grouped('Widths')}${grouped('Heights')}.nav { top: 0 }`,
  'src/ui/card/_card.scss': '$map: (a: 1); .card { top: 0 }',
  'src/ui/card/_card-wide.scss': '$map: (a: 2); .wide { top: 0 }',
}
const root = await serve(await buildSite(['src'], project(FILES)))

test.each([
  ['layout/nav.html#variable-bare', 'layout/style-nav.html#variable-bare'],
  ['layout/style-nav.html#variables-0-widths', 'layout/style-nav.html#variables-1-widths'],
  ['ui/card/card-wide.html#variable-map--a', 'ui/card.html#variable-map-in-ui-card-card-wide--a'],
])('%s leads to %s', async (from, to) => {
  const { page } = await open('about:blank')
  await page.goto(root + from, { waitUntil: 'commit' })
  await expect.poll(() => page.url()).toBe(root + to)
  await page.waitForSelector(':target', { state: 'attached' })
})

test('an embed finds a page by its former name', async () => {
  const { site } = await siteOf(FILES)
  expect(await renderEmbed(site, { kind: 'variables', name: 'layout/nav' }, '/')).toContain('$bare')
})
