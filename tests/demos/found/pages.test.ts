import { expect, test } from 'vitest'
import { checked } from '../../check/checked.ts'
import { fence } from '../../helpers/project.ts'
import { siteOf } from '../../helpers/site.ts'
import { LIBRARY, tag } from './library.ts'

const frameOf = ({ site }, demo) => site.frames.find(({ path }) => demo.src.endsWith(path))

test('written demos come first, six are open, and each found one names its file', async () => {
  const built = await siteOf({
    ...LIBRARY,
    'content/parts/tag.md': fence('html demo', tag('written')),
    'docs/tag.md': ['written', ...'abcdefgh'].map((text) => `Says *${text}*.\n\n${fence('html', tag(text))}`).join(''),
    'src/parts/red.html': '<b class="tag tag--red">Red</b>',
  })
  const { usage, found, specimens, classes, needsDemo } = (await built.view('parts/tag.html')).body
  expect([usage.length, found.open.length, found.folded.length, specimens.length, needsDemo]).toEqual([
    1,
    5,
    4,
    0,
    false,
  ])
  expect(found.open[0]).toMatchObject({
    markup: { text: tag('a') },
    description: { html: expect.stringContaining('<em>a</em>') },
    source: { text: 'docs/tag.md' },
  })

  const links = Object.fromEntries(classes.flatMap(({ rows }) => rows.map((row) => [row.selector, row.demo])))
  expect(links['.tag']).toMatch(new RegExp(`#${usage[0].demo.id}$`))
  expect(links['.tag--red']).toMatch(new RegExp(`#${found.open[1].id}$`))
  expect(await built.text('parts/tag.html')).toContain(`id="${found.open[1].id}"`)

  const demos = JSON.parse(await built.text('library.json')).demos.filter(({ page }) => page === 'parts/tag.html')
  expect(demos.slice(0, 3)).toMatchObject([
    { origin: 'written', source: 'content/parts/tag.md' },
    { origin: 'found', source: 'docs/tag.md' },
    { origin: 'found', source: 'src/parts/red.html', title: 'Red' },
  ])
  expect(await built.text(demos[2].url)).toContain('tag--red')
  expect(built.summary.foundDemos).toContain('Found 9 demos in docs/tag.md (8), src/parts/red.html (1).')
})

test('found markup gets the modifiers that it lacks, and stays untrusted', async () => {
  const built = await siteOf({
    ...LIBRARY,
    'docs/card.md': fence('html', '<p class="card">Ours</p>') + fence('html', '<p class="card card--flat">Flat</p>'),
  })
  const [specimen, ...others] = (await built.view('parts/card.html')).body.specimens
  expect(others).toEqual([])
  expect(specimen.markup.text).toBe('<p class="card card--wide">Ours</p>\n<p class="card is-on">Ours</p>')
  expect(frameOf(built, specimen).origin).toBe('found')
})

test('a page with specimens alone says how to add a demo, and cards preview the first demo', async () => {
  const built = await siteOf({ ...LIBRARY, 'README.md': fence('html', tag('a')) })
  expect(await built.text('parts/card.html')).toContain('To add a demo')
  expect(await built.text('parts/tag.html')).not.toContain('To add a demo')
  const { url } = built.library.demos.find(({ page }) => page === 'parts/tag.html')
  for (const page of ['index.html', 'parts/index.html']) {
    const frames = (await built.text(page)).match(/<iframe[^>]*>/g)
    expect(frames.find((frame) => frame.includes(url))).toContain('loading="lazy"')
  }
})

test("publishes the images that found markup names, if they are the project's own", async () => {
  const images = ['a.png', '/img/b.png', '../.private/c.png', 'https://example.com/d.png', 'e.svg', '../package.json']
  const built = await siteOf({
    ...LIBRARY,
    'docs/tag.html': tag(images.map((url) => `<img src="${url}">`).join('')),
    'docs/a.png': 'a',
    'docs/static/img/b.png': 'b',
    '.private/c.png': 'c',
    'docs/e.svg': '<svg><script>a()</script></svg>',
  })
  const [demo] = (await built.view('parts/tag.html')).body.found.open
  const urls = [...frameOf(built, demo).html.matchAll(/src="([^"]*)"/g)].map(([, url]) => url)
  expect(await Promise.all(urls.slice(0, 2).map((url) => built.text(url.slice(3))))).toEqual(['a', 'b'])
  expect(urls.slice(2).filter((url) => !url.startsWith('data:image/svg+xml'))).toEqual([])
  expect(demo.markup.text).toContain('src="a.png"')
})

test('light text with no background is shown on a dark one', async () => {
  const built = await siteOf({
    'src/parts/_tag.scss': '.tag { color: black } .tag--inverse { color: white }',
    'docs/tag.md': fence('html', tag('a')) + fence('html', '<b class="tag tag--inverse">b</b>'),
  })
  const { open } = (await built.view('parts/tag.html')).body.found
  expect(open.map((demo) => frameOf(built, demo).css.includes('background'))).toEqual([false, true])
})

test('a drifted class is a note at its own file and line, at any level of the rule', async () => {
  const { diagnostics } = await checked(
    {
      'src/main.scss': ['.notice { color: red } .notice--large { color: blue }'],
      'docs/a.md': ['# A', '', '```html', '<p class="notice">', '  <b class="notice--larg unrelated">', '```'],
      'src/a.json': ['[', '  { "html": "<p class=\\"a\\">\\n\\n<p class=\\"notise\\">" }', ']'],
    },
    { check: { rules: { 'unknown-class': 'error' } } },
  )
  expect(diagnostics.filter(({ code }) => code === 'unknown-class')).toMatchObject([
    { severity: 'info', file: '../docs/a.md', line: 5, remedy: 'Did you mean `notice--large`?' },
    { severity: 'info', file: 'a.json', line: 2, remedy: 'Did you mean `notice`?' },
  ])
})
