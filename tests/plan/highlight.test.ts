import { readFileSync } from 'node:fs'
import { wcagContrast } from 'culori'
import { expect, test } from 'vitest'
import { createHighlight } from '../../src/plan/highlight/index.ts'
import { DEFAULT_COLORS } from '../../src/plan/highlight/themes.ts'
import { noCache } from '../../src/support/no-cache.ts'
import { siteOf } from '../helpers/site.ts'

const codeCss = DEFAULT_COLORS.css
const highlight = createHighlight(noCache)
const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&quot;', '"')
    .replaceAll('&amp;', '&')
const classesOf = (html, text) =>
  [...html.matchAll(/<span class="([^"]*)">([^<]*)/g)].find((match) => textOf(match[2]).trim() === text)?.[1]

test('gives each kind of token a light and a dark colour of its own', async () => {
  const html = await highlight('// Note\n@include pad($gap, "a");', 'scss')
  const classes = ['// Note', '@include', '$gap', '"a"'].map((text) => classesOf(html, text))
  expect(new Set(classes).size).toBe(4)
  for (const pair of classes) {
    expect(pair).toMatch(/^l\d+ d\d+$/)
    for (const name of pair.split(' ')) expect(codeCss).toContain(`.${name}{`)
  }
  expect(html).not.toContain('style=')
})

test.each([
  ['yml', 'name: card'],
  ['twig', '{% if open %}'],
  ['ts', 'type Size = 1'],
  ['markup', '<b>'],
])('highlights %s', async (language, code) => {
  expect(await highlight(code, language)).toContain('<span class="l')
})

test('colours the added and the removed lines of a diff apart', async () => {
  const html = await highlight('-old\n+new', 'diff')
  expect(new Set([classesOf(html, '-old'), classesOf(html, '+new'), undefined]).size).toBe(3)
})

test('loads the grammar of a language inside another', async () => {
  expect(classesOf(await highlight('```scss\na { b: $gap }\n```', 'md'), '$gap')).toBeDefined()
})

test.each(['scss', 'sass', 'css', 'html', 'js', 'unheard-of', 'constructor'])(
  'keeps every character in %s',
  async (language) => {
    const code = `a::after {\n\n\tcontent: "</style><script>&amp;";\n}`
    const html = await highlight(code, language)
    expect(textOf(html)).toBe(code)
    expect(html).not.toContain('<script')
  },
)

test.each([
  ['a large data URI', `a { b: url(data:${'x'.repeat(50_000)}) }`],
  ['a huge snippet', 'a { b: c }\n'.repeat(10_000)],
])('leaves %s plain', async (_, code) => {
  expect(await highlight(code, 'scss')).toBe(code)
})

test('gives up on a snippet that takes too long, and carries on with the next', async () => {
  const code = `${'('.repeat(1500)}\n`.repeat(60)
  expect(await createHighlight(noCache, DEFAULT_COLORS, 1)(code, 'scss')).toBe(code)
  expect(classesOf(await createHighlight(noCache)('a { b: $gap }', 'scss'), '$gap')).toBeDefined()
})

test('takes a snippet from the cache, by its text and language', async () => {
  const stored = new Map()
  const cache = { get: (key) => stored.get(key), set: (key, html) => stored.set(key, `cached ${html}`) }
  const first = await createHighlight(cache)('a {}', 'scss')
  const again = createHighlight(cache)
  expect(await again('a {}', 'scss')).toBe(`cached ${first}`)
  expect(await again('a {}', 'css')).not.toContain('cached')
  expect(await again('b {}', 'scss')).not.toContain('cached')
})

test('every colour has the contrast of WCAG AA on the background of a code block', () => {
  const props = readFileSync(new URL('../../src/theme/styles/props.css', import.meta.url), 'utf8')
  const [, l, d] = /--sf-surface: light-dark\((#\w{6}), (#\w{6})\)/.exec(props)
  const colors = [...codeCss.matchAll(/--sf-([ld]):(#\w+)/g)]
  expect(colors.length).toBeGreaterThan(10)
  for (const [, scheme, color] of colors) {
    expect(wcagContrast(color, { l, d }[scheme]), color).toBeGreaterThanOrEqual(4.5)
  }
})

test('a page has its fences and examples highlighted, and its stylesheet has their colours', async () => {
  const built = await siteOf({
    'src/parts/_card.scss': '/// A card.\n/// @example yaml\n///   size: large\n@mixin card {}\n',
    'content/guide.md': '# Guide\n\n- In a list:\n\n  ```TS\n  const size = 1\n  ```\n',
  })
  expect(classesOf(await built.text('guide.html'), 'const')).toBeDefined()
  expect(classesOf(await built.text('parts/card.html'), 'size')).toBeDefined()
  for (const name of ['theme', 'embed']) {
    const { path } = built.files.find((file) => new RegExp(`^assets/${name}\\..*css$`).test(file.path))
    expect(await built.text(path)).toContain(codeCss)
  }
})
