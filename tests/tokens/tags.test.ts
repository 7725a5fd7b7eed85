import { expect, test } from 'vitest'
import { siteOf } from '../helpers/site.ts'

/** The pictures of the page that shows the library's first item or property. */
async function picturesOf(site) {
  const [{ url }] = [...site.library.items, ...site.library.properties]
  const { body } = await site.view(url.split('#')[0])
  const rows = body.variables.flatMap((group) => group.rows)
  const blocks = [...body.usage, ...[...body.rules, ...rows].flatMap(({ examples }) => examples)]
  return blocks.flatMap(({ picture }) => picture ?? [])
}
const outline = (pictures) => pictures.map(({ kind, tokens }) => [kind, ...tokens.map(({ name }) => name)])
const problems = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity !== 'info')

test("Herman's tags draw their maps, with no export", async () => {
  const site = await siteOf({
    'src/_kit.scss': `/// @colors
$inks: (sea: #036, odd: 'no colour');
/// @sizes {ruler}
$steps: (s: 4px);
/// @sizes
/// @ratios shapes
$text: (body: 1rem);
$shapes: (wide: 1.5);
/// Load it with an
/// @font-face rule.
/// @font (normal, bold italic)
///   <link href="https://fonts.example/harbour.css" rel="stylesheet">
$sans: (name: 'Harbour', stack: (Helvetica, sans-serif));
/// @icons art/
$icons: true;`,
    'art/home.svg': '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>',
    'art/notes.txt': 'Not a picture.',
  })
  const pictures = await picturesOf(site)
  expect(outline(pictures)).toEqual([
    ['color', 'sea', 'odd'],
    ['spacing', 's'],
    ['fontSize', 'body'],
    ['ratio', 'wide'],
    ['fontFamily', 'Harbour normal', 'Harbour bold italic'],
    ['icon', 'home.svg'],
  ])
  expect(pictures[0].tokens.map(({ style }) => style)).toEqual(['--value:#036', undefined])
  expect(pictures[4].tokens[1].style).toBe('--value:"Harbour", Helvetica, sans-serif;--weight:bold;--slant:italic')
  expect(site.library.items.find(({ name }) => name === 'sans').description).toBe('Load it with an\n@font-face rule.')
  expect(site.site.inputs).toContainEqual(expect.stringMatching(/home\.svg$/))
  expect(problems(site)).toEqual([])
})

test('a map that is exported as Herman asks is drawn with its exported values', async () => {
  const site = await siteOf({
    'src/_kit.scss': `/// @colors
$inks: (link: '#sea');
$export: (colors: (inks: (link: #036)));`,
  })
  expect((await picturesOf(site))[0].tokens).toMatchObject([{ name: 'link', value: '#036' }])
})

test('@icons warns of a folder that is missing or outside the project', async () => {
  const site = await siteOf(
    { 'kit/src/_kit.scss': '/// @icons nowhere\n$a: 1;\n/// @icons ../art\n$b: 1;', 'art/a.svg': '<svg/>' },
    (folder) => ({ projectRoot: `${folder}/kit`, src: [`${folder}/kit/src`] }),
  )
  expect(problems(site).map(({ code, line }) => [code, line])).toEqual([
    ['missing-image', 1],
    ['missing-image', 3],
  ])
})

test("KSS's Colors: become swatches", async () => {
  const site = await siteOf({
    'src/_kit.scss': '// Palette\n//\n// Colors:\n// sea: #036 - Deep water\n// sand: tan\n//\n// Styleguide kit\n',
  })
  expect((await picturesOf(site))[0].tokens).toMatchObject([
    { name: 'sea', summary: 'Deep water', style: '--value:#036' },
    { name: 'sand', contrast: { text: 'black' } },
  ])
})

test("Storybook's categories are drawn by their presenters, for variables and custom properties", async () => {
  const site = await siteOf({
    'src/_kit.scss': `/**
 * @tokens Corners
 * @presenter BorderRadius
 */
$s: 2px; /* For inputs. @presenter Spacing */
$l: 8px;
/** @tokens-end */
$outside: 1px;
:root {
  /**
   * @tokens Inks
   */
  --ink: #123; /* Of text. */
  --odd: 1px; /* @presenter Shadow */
}`,
  })
  const pictures = await picturesOf(site)
  expect(outline(pictures)).toEqual([
    ['spacing', '$s'],
    ['radius', '$l'],
    ['color', '--ink'],
    ['shadow', '--odd'],
  ])
  expect(pictures.map(({ title }) => title)).toEqual(['Corners', undefined, 'Inks', undefined])
  expect(pictures[0].tokens[0].summary).toBe('For inputs.')
  expect(site.library.anchors).toEqual([])
})

test('@sizes {output-only} lists names and values, and draws nothing', async () => {
  const site = await siteOf({ 'src/_kit.scss': '/// @sizes {output-only}\n$steps: (s: 4px);' })
  const [{ tokens }] = await picturesOf(site)
  expect(tokens.map(({ name, value, style }) => [name, value, style])).toEqual([['s', '4px', undefined]])
})

test("a font map's variants are shown in the files that it names, if they are the project's", async () => {
  const site = await siteOf(
    {
      'kit/src/_kit.scss': `/// @font
$serif: (name: 'Quay', normal: (path: 'quay/regular'), 'bold' 'italic': 'quay/strong', italic: '../../outside', stack: serif);`,
      'kit/fonts/quay/regular.woff2': 'first',
      'kit/fonts/quay/strong.ttf': 'second',
      'outside.woff2': 'third',
    },
    (folder) => ({ projectRoot: `${folder}/kit`, src: [`${folder}/kit/src`] }),
  )
  const pictures = await picturesOf(site)
  expect(outline(pictures)).toEqual([['fontFamily', 'Quay normal', 'Quay bold italic', 'Quay italic']])
  const css = String(site.site.files.find(({ path }) => pictures[0].fonts.endsWith(path)).content())
  const faces = [...css.matchAll(/weight: (\w+); font-style: (\w+);.*?base64,([\w=]+)/g)]
  expect(faces.map(([, weight, style, data]) => [weight, style, atob(data)])).toEqual([
    ['400', 'normal', 'first'],
    ['bold', 'italic', 'second'],
  ])
  expect(site.site.inputs).toContainEqual(expect.stringMatching(/strong\.ttf$/))
  expect(site.library.items[0].entries.map(({ path }) => path[0])).toEqual([
    'name',
    'normal',
    '"bold" "italic"',
    'italic',
    'stack',
  ])
})

const QUAY = "$serif: (name: 'Quay', normal: (path: 'quay/regular'));"

test.each([
  ['under a key that names no variable', `/// @font body\n${QUAY}`, ['mapped']],
  [
    'only where the CSS has no face of that family',
    `/// @font\n${QUAY}\n@font-face { font-family: 'Quay'; src: url('own.woff2'); }`,
    ['compiled'],
  ],
])("a font map's files are loaded %s", async (_, source, expected) => {
  const { site } = await siteOf({
    'src/kit.scss': source,
    'src/own.woff2': 'compiled',
    'fonts/quay/regular.woff2': 'mapped',
  })
  const css = String(site.files.find(({ path }) => path.includes('library.fonts.')).content())
  expect([...css.matchAll(/base64,([\w=]+)/g)].map(([, data]) => atob(data))).toEqual(expected)
})
