import path from 'node:path'
import { expect, test } from 'vitest'
import { sanitizeMarkup } from '../../../src/plan/frames/sanitize.ts'
import { createSprite } from '../../../src/plan/frames/sprite.ts'
import { parseWrapper } from '../../../src/plan/frames/wrapper.ts'
import { siteOf } from '../../helpers/site.ts'

test.each([
  ['<p class=a onclick="x()">A &amp; B<br></p><script>x()</script>', '<p class="a">A &amp; B<br></p>'],
  ['<a href="https://example.com" target=_top>A</a><a href="#b">B</a>', '<a href="#">A</a><a href="#b">B</a>'],
  ['<meta http-equiv=refresh content=0><link rel=preconnect href=//example.com><base href=/>', ''],
  ['<iframe class=map src=/x srcdoc=y></iframe>', '<iframe class="map"></iframe>'],
  ['<svg><path d="M0"/><use href="#a" /></svg>', '<svg><path d="M0" /><use href="#a" /></svg>'],
  [
    '<style>a>b{background:url(//example.com/a)}/*<b>*/</style>',
    '<style>a>b{background:url(data:,)}/*\\3c b>*/</style>',
  ],
  ['<p style="background: image-set(\'//example.com/a\' 1x)">', '<p style="background: image-set(url(data:,) 1x)">'],
  ['<textarea><b title="</textarea>">', '<textarea>&lt;b title=&quot;</textarea>&quot;&gt;'],
])('found markup %s becomes %s', (html, safe) => {
  expect(sanitizeMarkup(html)).toBe(safe)
})

test('a wrapper takes attributes from its html and body tags, and needs no placeholder', () => {
  expect(
    parseWrapper({ html: 'js', markup: '<html class="a" dir="rtl"><body id="b"><div><p></p></div></body></html>' }),
  ).toEqual({
    htmlAttributes: { class: 'a js', dir: 'rtl' },
    bodyAttributes: { id: 'b' },
    before: '<div><p>',
    after: '</p></div>',
  })
})

test('a large sprite is cut down to the symbols that a demo uses', () => {
  const filler = `<symbol id="big"><path d="${'M0 0'.repeat(6000)}"/></symbol>`
  const sprite = createSprite(`<svg><symbol id="a"><use href="#b"/></symbol><symbol id="b"></symbol>${filler}</svg>`)
  expect(sprite.markupFor('<use href="#a"/>').match(/(?<=id=")\w+/g)).toEqual(['a', 'b'])
})

test('the head publishes its local files with their fonts, and names the hosts that demos may use', async () => {
  const head = `<link rel="stylesheet" href="/fonts.css"><link rel="stylesheet" href="https://example.com/a.css">
<script type="module">import { go } from 'widgets'; go()</script>`
  const { site, text, diagnostics } = await siteOf(
    {
      'src/kit.scss': '.a { color: red }',
      'public/fonts.css': '@font-face { font-family: A; src: url(a.woff2) }',
      'public/a.woff2': 'font',
      'node_modules/widgets/index.js': 'export const go = () => alert("went")',
    },
    { demos: { head: [head] } },
  )
  const { stylesheets, settings } = site.frameSetup
  expect(await text(stylesheets[0].slice(3))).toContain('data:font/woff2;base64,')
  expect(await text(/assets\/[\w.]+\.js/.exec(site.frameSetup.head)[0])).toContain('alert("went")')
  expect(settings.origins).toEqual(['https://example.com'])
  expect(site.inputs.map((file) => path.basename(file))).toEqual(expect.arrayContaining(['a.woff2', 'index.js']))
  expect(diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([])
})

test('a script that cannot be bundled is an error at its line', async () => {
  const { diagnostics } = await siteOf(
    { 'src/kit.scss': '.a { color: red }', 'demo.js': '\nimport "./gone.js"' },
    (folder) => ({
      demos: { scripts: [path.join(folder, 'demo.js')] },
    }),
  )
  expect(diagnostics.filter(({ code }) => code === 'demo-script')).toMatchObject([
    {
      severity: 'error',
      file: expect.stringMatching(/demo\.js$/),
      line: 2,
      message: expect.stringContaining('gone.js'),
    },
  ])
})
