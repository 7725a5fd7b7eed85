import { expect, test } from 'vitest'
import { eventually, startDev } from '../dev/running.ts'
import { open } from '../helpers/browser.ts'
import { project, writeFiles } from '../helpers/project.ts'

const card = ({ width = '100px', note = 'The width.', more = '' } = {}) => ({
  'src/_card.scss': `/// ${note}\n$card-width: ${width} !default;\n.card { width: $card-width; }\n${more}`,
})
const page = (prose, markup = 'Card') => ({
  'content/card.md': `${prose}\n\n\`\`\`html demo\n<p class="card">${markup}</p>\n\`\`\`\n\n${'Filler.\n\n'.repeat(80)}`,
})

async function openCard() {
  const cwd = project({ 'src/main.scss': '@forward "card";', ...card(), ...page('Cards hold things.') })
  const dev = await startDev(cwd)
  await dev.says(/Serving/)
  const opened = await open(dev.url + (await dev.item('card-width')).url.split('#')[0])
  const demo = opened.page.frameLocator('[data-demo] iframe').locator('.card')
  const width = () => demo.evaluate((element) => element.offsetWidth)
  await eventually(async () => expect(await width()).toBe(100))
  const shows = (text) => eventually(async () => expect(await opened.page.textContent('main')).toContain(text))
  return { ...opened, demo, width, shows, save: (files) => writeFiles(cwd, files) }
}

test('a style change restyles the demo and updates the table, and neither page nor frame reloads', async () => {
  const { page: tab, demo, width, shows, save, errors } = await openCard()
  const mark = (element) => element.setAttribute('data-marked', '')
  await tab.locator('html').evaluate(mark)
  await demo.evaluate(mark)
  for (const pixels of [222, 333]) {
    save(card({ width: `${pixels}px`, more: `.card-${pixels} { top: 0; }` }))
    await eventually(async () => expect(await width()).toBe(pixels))
    await shows(`.card-${pixels}`)
    expect(await tab.textContent('[data-default]')).toBe(`${pixels}px`)
  }
  expect(await tab.locator('html[data-marked][data-scripted]').count()).toBe(1)
  expect(await demo.getAttribute('data-marked')).toBe('')
  expect(errors).toEqual([])
})

test('a restyled demo has the fonts of the latest save, and so has one that loads later', async () => {
  const { page: tab, demo, width, save } = await openCard()
  const families = () => demo.evaluate(() => [...document.fonts].map(({ family }) => family))
  const font = (name) => `@font-face { font-family: ${name}; src: local(serif); }`
  for (const [pixels, names] of [
    [201, ['One']],
    [202, ['One']],
    [203, []],
    [204, ['Two', 'Three']],
  ]) {
    save(card({ width: `${pixels}px`, more: names.map(font).join('\n') }))
    await eventually(async () => expect(await width()).toBe(pixels))
    expect(await families()).toEqual(names)
  }
  await tab.reload()
  await eventually(async () => expect(await families()).toEqual(['Two', 'Three']))
})

test('comments, prose, markup and a new mixin show at the same scroll position', async () => {
  const { page: tab, demo, shows, save } = await openCard()
  await tab.evaluate(() => scrollTo({ top: 150, behavior: 'instant' }))
  save(card({ note: 'How wide it is.' }))
  await shows('How wide it is.')
  save(page('Cards hold less.', 'Changed'))
  await shows('Cards hold less.')
  await eventually(async () => expect(await demo.textContent()).toBe('Changed'))
  expect(await tab.evaluate(() => scrollY)).toBe(150)

  save(card({ more: '/// Lifts it.\n@mixin lift { top: 1px; }' }))
  await shows('Lifts it.')
  await eventually(async () => expect(await tab.evaluate(() => scrollY)).toBe(150))
})

test.each([
  ['a syntax error', '.card { color: red'],
  ['a compile error', '.card { color: $missing; }'],
])('%s shows over the last good site until it is fixed', async (_, more) => {
  const { page: tab, width, shows, save } = await openCard()
  save(card({ width: '200px', more }))
  const alert = tab.locator('[role=alert].sf-dev-problems')
  expect(await alert.textContent()).toMatch(/_card\.scss:4/)
  expect(await alert.textContent()).toContain(`> 4 | ${more}`)
  await tab.reload()
  await alert.waitFor()
  await eventually(async () => expect(await width()).toBe(100))

  save(card({ width: '200px' }))
  await alert.waitFor({ state: 'detached' })
  await shows('200px')
  await eventually(async () => expect(await width()).toBe(200))
})

test('findings show on the page, as text', async () => {
  const { page: tab, save } = await openCard()
  save(card({ more: '/// @param $szie - <img src=x>\n@mixin pad($size) { padding: $size; }' }))
  await eventually(async () =>
    expect(await tab.textContent('.sf-dev-findings')).toMatch(/1 warning.*unknown-param.*<img src=x>/s),
  )
})

test('search stays current in a page that has already searched', async () => {
  const { page: tab, shows, save } = await openCard()
  async function search(query, hit) {
    await tab.click('[data-search-open]')
    await tab.locator('dialog[open] input').first().fill(query)
    await tab.locator('dialog[open] [role=option]', { hasText: hit }).first().waitFor()
    await tab.locator('dialog[open]').evaluate((dialog) => dialog.close())
  }
  await search('things', 'hold things')
  save({ ...card({ more: '$card-depth: 1px;' }), ...page('Cards hold marmalade.') })
  await shows('$card-depth')
  await shows('marmalade')
  await search('card-depth', 'card-depth')
  await search('marmalade', 'hold marmalade')
})
