import { readFileSync } from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { open, serve } from '../helpers/browser.ts'
import { buildSite } from '../helpers/cli.ts'
import { siteLinks } from '../helpers/links.ts'
import { project } from '../helpers/project.ts'

const SCALE = `@use "sass:map";
@function -steps($count) {
  $steps: ();
  @for $step from 1 through $count { $steps: map.set($steps, "step-#{$step}", $step * 1px); }
  @return $steps;
}
$steps: -steps(3000);
$wide: map.merge($steps, (step-2: 0, last: 1em));
@mixin pad { top: 0 }
@for $step from 1 through 3000 { .pad-#{$step} { top: 0 } }
`

let site = ''
let root = ''
let page = null
const read = (file) => readFileSync(path.join(site, file), 'utf8')

beforeAll(async () => {
  const folder = project({
    'main.scss': '@use "scale";\n@use "ui/card/card";\n@use "ui/card/card-wide";',
    '_scale.scss': SCALE,
    'ui/card/_card.scss': '$gap: 1px;\n.card { top: 0 }',
    'ui/card/_card-wide.scss': '$gap: 2px;\n.card-wide { top: 0 }',
  })
  site = await buildSite([folder, '--no-cache'])
  root = await serve(site)
  page = (await open(root)).page
})

it('cuts a long page, and keeps the start of each list on the first part', () => {
  expect(siteLinks(site).oversized()).toEqual([])
  const first = read('reference/scale.html')
  for (const id of ['variable-steps--step-1', 'variable-wide', 'mixin-pad', 'class-pad-1']) {
    expect(first).toContain(`id="${id}"`)
  }
  expect(first).not.toMatch(/id="(variable-steps--step-3000|class-pad-3000)"/)
  expect(first).toContain('2950 more entries')
})

it('has every row once, and links to each', () => {
  const links = siteLinks(site)
  const parts = links.pages.filter((file) => file.startsWith('reference/scale.')).map(read)
  expect(parts.join('').match(/ id="variable-steps--/g)).toHaveLength(3000)
  expect(links.broken()).toEqual([])
  const { classes } = JSON.parse(read('library.json'))
  expect(classes).toHaveLength(3002)
  expect(classes.filter(({ url }) => !links.lands(url))).toEqual([])
})

it('links entries that are copied from another map to it, and lists the others', () => {
  const first = read('reference/scale.html')
  expect(first).toContain('<a href="#variable-steps">2999 entries of $steps</a>')
  expect(first.match(/(?<= id="variable-wide--)[^"]+/g)).toEqual(['step-1', 'step-2', 'last'])
})

it.each([
  ['reference/scale.html#variable-steps--step-3000', /scale\.\d\.html#variable-steps--step-3000$/],
  ['reference/scale.html#class-pad-3000', /scale\.\d\.html#class-pad-3000$/],
  ['reference/scale.html#variable-wide--step-9', /scale\.html#variable-wide$/],
  ['ui/card/card.html#class-card', /ui\/card\.html#class-card$/],
  ['ui/card/card-wide.html#variable-gap', /ui\/card\.html#variable-gap-in-ui-card-card-wide$/],
])('forwards %s', async (url, target) => {
  await page.goto('about:blank')
  await page.goto(root + url)
  await page.waitForURL(target)
  await page.waitForSelector(':target', { state: 'attached' })
  expect(page.url()).toMatch(target)
})

it('finds a row of a further page by search', async () => {
  await page.goto(`${root}index.html`)
  await page.keyboard.press('/')
  await page.getByRole('combobox', { name: 'Search' }).fill('.pad-2999')
  const hit = page.locator('dialog a', { hasText: '.pad-2999' }).first()
  expect(await hit.getAttribute('href')).toMatch(/scale\.\d\.html#class-pad-2999$/)
})
