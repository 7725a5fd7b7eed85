import { describe, expect, test } from 'vitest'
import { siteOf } from '../helpers/site.ts'

const FOLDER = 'design_foundations'
const pagesOf = ({ site }) => site.pages.map(({ url }) => url).filter((url) => url.startsWith(FOLDER))
const picturesOf = async (site, page) =>
  (await site.view(`${FOLDER}/${page}.html`)).body.sections.flatMap(({ pictures }) => pictures)
const namesOf = ({ tokens }) => tokens.map(({ name }) => name)

describe('the Foundations of a library', async () => {
  const site = await siteOf({
    'src/_index.scss': '@use "settings"; @use "card"; @use "glyphs";',
    'src/_settings.scss': `$sea-900: #036; $sea-100: #def; $sea-500: oklch(60% 0.15 250);
$seas: (100: $sea-100, 500: $sea-500, 900: $sea-900);
$primary: $sea-900; $danger: #767676; $scrim: rgba(0, 0, 0, 0.5);
$roles: (primary: $primary, danger: $danger, scrim: $scrim);
$step-3: 2rem; $step-1: 4px; $step-2: 8px;
$tablet: 40em;
$heading-font: "Harbour", serif;
$body-font: Missing Sans, sans-serif;
$size-large: 1.5rem;
$radius: 4px;
$lift: 0 1px 2px #0004;
$card-radius: 9px; $card-bg: pink; $card-icon: url("data:image/svg+xml,%3Csvg viewBox='0 0 1 1' width='50%'/%3E");
$-secret: #123456;
:root { --sea-100: #{$sea-100}; }
@font-face { font-family: Harbour; src: url(harbour.woff2); }`,
    'src/harbour.woff2': 'font',
    'src/_card.scss': `@use "settings" as *;
.card {
  --card-ink: purple;
  padding: $step-1;
  margin: $step-2;
  font-size: $size-large;
  @media (min-width: $tablet) {
    display: flex;
  }
}`,
    'src/_glyphs.scss': `[class^="glyph-"] { font-family: Harbour; }
.glyph-home::before { content: "\\e001"; }
.quote::before { content: "\\201c"; }`,
  })

  test('has a page for each kind of value, in the sidebar', () => {
    const pages = ['colors', 'typography', 'spacing', 'breakpoints', 'radii', 'shadows', 'icons']
    expect(pagesOf(site)).toEqual(pages.map((page) => `${FOLDER}/${page}.html`))
    const { groups } = site.site.navigation('index.html', (url) => url)
    expect(groups.find(({ heading }) => heading?.text === 'Foundations').links).toHaveLength(7)
  })

  test("shows each colour once, in ramps and maps, and none of a component's", async () => {
    const pictures = await picturesOf(site, 'colors')
    expect(pictures.map((picture) => [picture.title, namesOf(picture)])).toEqual([
      ['Roles', ['$primary', '$danger', '$scrim']],
      ['Sea', ['$sea-100', '$sea-500', '$sea-900']],
    ])
    expect(pictures[1].tokens[0]).toMatchObject({
      aliases: ['--sea-100'],
      href: expect.stringContaining('#variable-sea-100'),
    })
  })

  test('gives the contrast of each colour, rounded down, also through its transparency and in oklch()', async () => {
    const [roles, sea] = await picturesOf(site, 'colors')
    expect(roles.tokens[1].contrast).toEqual({ onWhite: 4.5, onBlack: 4.6, text: 'black' })
    expect(roles.tokens[2].contrast).toMatchObject({ onWhite: 3.9, onBlack: 1 })
    expect(sea.tokens[1].contrast).toMatchObject({ onWhite: 3.9, onBlack: 5.3 })
  })

  test('tells lengths apart by the CSS that they reach, and sorts them', async () => {
    expect((await picturesOf(site, 'spacing')).map(namesOf)).toEqual([['$step-1', '$step-2', '$step-3']])
    expect((await picturesOf(site, 'breakpoints'))[0].tokens).toMatchObject([{ name: '$tablet', note: '640px' }])
    expect((await picturesOf(site, 'radii')).map(namesOf)).toEqual([['$radius']])
    expect((await picturesOf(site, 'shadows')).map(namesOf)).toEqual([['$lift']])
  })

  test("loads the library's own fonts, and says which it lacks", async () => {
    const [families, sizes] = await picturesOf(site, 'typography')
    expect(families.tokens.map(({ note }) => note)).toEqual([undefined, expect.stringContaining('Missing Sans is not')])
    expect(await site.text(families.fonts.replace('../', ''))).toContain('data:font/woff2;base64,Zm9udA==')
    expect(namesOf(sizes)).toEqual(['$size-large'])
  })

  test('shows SVG values and the glyphs of an icon font', async () => {
    const [svg, glyphs] = await picturesOf(site, 'icons')
    expect(atob(svg.tokens[0].image.split(',')[1])).toBe(
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox='0 0 1 1' width='50%'/>`,
    )
    expect(glyphs.tokens).toMatchObject([
      { name: '.glyph-home', glyph: '\ue001', style: expect.stringContaining('Harbour') },
    ])
  })
})

test("leaves out empty pages, and takes no URL or title from a library's own section", async () => {
  const site = await siteOf({
    'src/foundations/_colors.scss': '$ink: black;',
    'src/foundations/_other.scss': '$z: 1;',
    'src/design_foundations/_colors.scss': '$count: 1;',
  })
  const urls = site.site.pages.map(({ url }) => url)
  expect(pagesOf(site)).toEqual([`${FOLDER}/colors.html`])
  expect(urls).toContain('foundations/colors.html')
  expect(new Set(urls).size).toBe(urls.length)
  const { groups } = site.site.navigation('index.html', (url) => url)
  expect(groups.filter(({ heading }) => heading?.text === 'Foundations')).toHaveLength(1)
})

test('a huge palette is cut to fit its page, which says so', async () => {
  const shades = Array.from({ length: 3000 }, (_, index) => `$tone-${index}: #${(index + 0x100000).toString(16)};`)
  const html = await (await siteOf({ 'src/_tones.scss': shades.join('\n') })).text(`${FOLDER}/colors.html`)
  expect(html.length).toBeLessThan(1_500_000)
  expect(html).toMatch(/no room for \d+ more/)
})
