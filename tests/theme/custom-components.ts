// Projects with components of their own.
import { expect } from 'vitest'
import { open, serve } from '../helpers/browser.ts'

export const LIBRARY = {
  'src/_index.scss': '@forward "parts/badge";\n@forward "parts/tag";\n@forward "tools/size";',
  'src/parts/_badge.scss': '/// Draws a *badge*.\n@mixin badge { color: red; }\n.badge { @include badge; }',
  'src/parts/_tag.scss': '.tag { color: blue; }',
  'src/tools/_size.scss': '/// A size.\n$size: 1px !default;',
}

const NAMES = ['Head', 'Header', 'Sidebar', 'PageTitle', 'Footer', 'Home', 'Member']
const wrapping = (name, body, script = '') =>
  `---\nimport Default from 'sassfolio/components/${name}.astro'\n${script}\n---\n${body}`

export const ALL_COMPONENTS = {
  ...LIBRARY,
  'sassfolio.config.json': JSON.stringify({
    title: 'Kit & <Co>',
    components: Object.fromEntries(NAMES.map((name) => [name, `./parts/${name}.astro`])),
  }),
  'parts/Head.astro': wrapping('Head', '<Default /><meta name="path" content={Astro.props.page.path} />'),
  'parts/Header.astro': wrapping(
    'Header',
    '<Default {...Astro.props}><img id="plain" src={dot.src} alt="" /><Image id="image" src={dot} alt="" /></Default>',
    "import { Image } from 'astro:assets'\nimport dot from './dot.svg'",
  ),
  'parts/Sidebar.astro':
    '---\nconst all = (entries) => entries.flatMap((each) => [each, ...all(each.entries)])\n---\n' +
    '<nav id="own-nav">{all(Astro.props.entries).filter((each) => each.current).map((each) => each.text)}</nav>',
  'parts/PageTitle.astro': '<h1>The {Astro.props.page.title} page</h1>',
  'parts/Footer.astro': `---
import Note from './Note.astro'
const { year } = await import('./year.ts')
---
<p id="own-footer">{Astro.props.site.title} {year} <Note /></p>
<style lang="scss">
  @use 'colors';
  p { color: colors.$ink; background: url('./dot.svg') no-repeat; }
</style>
<script>
  const mark: string = 'ran'
  document.body.dataset.own = mark
</script>`,
  'parts/Note.astro': '<b>Note</b><style>b { color: rgb(4, 5, 6); }</style>',
  'parts/year.ts': 'export const year: number = 1999',
  'parts/_colors.scss': '$ink: rgb(1, 2, 3);',
  'parts/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle r="4"/></svg>',
  'parts/Home.astro':
    '<ul id="own-home">{Astro.props.pages.map(({ title, href }) => <li><a href={href}>{title}</a></li>)}</ul>',
  'parts/Member.astro': wrapping(
    'Member',
    '<div class="own-member" data-file={Astro.props.item.file}><Default><i set:html={Astro.props.descriptionHtml} /></Default></div>',
  ),
}

export async function expectAllComponents(site) {
  const origin = await serve(site)
  const { page, errors } = await open(`${origin}index.html`)
  const color = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((each) => getComputedStyle(each).color)
  await page.locator('#own-home').getByText('Badge').click()
  await page.waitForURL('**/badge.html')

  expect(await page.locator('meta[name=path]').getAttribute('content')).toBe('parts/badge.html')
  expect(await page.title()).toBe('Badge · Kit & <Co>')
  expect(await page.locator('h1').innerText()).toBe('The Badge page')
  expect(await page.locator('#own-nav').innerText()).toBe('Badge')
  expect(await page.locator('.sf-sidebar, .sf-footer').count()).toBe(0)
  expect(await page.locator('#own-footer').innerText()).toBe('Kit & <Co> 1999 Note')
  expect(await page.locator('.own-member').getAttribute('data-file')).toBe('parts/_badge.scss')
  expect(await page.locator('.own-member .sf-member > i em').innerText()).toBe('badge')

  expect([await color('#own-footer'), await color('#own-footer b')]).toEqual(['rgb(1, 2, 3)', 'rgb(4, 5, 6)'])
  expect(await color('.sf-member p')).not.toBe('rgb(1, 2, 3)')
  expect(await page.locator('.sf-header img').evaluateAll((all) => all.map((each) => each.naturalWidth))).toEqual([
    8, 8,
  ])
  expect(await page.locator('body').getAttribute('data-own')).toBe('ran')
  expect(errors).toEqual([])
}

export const faultyProject = (files) => ({
  ...LIBRARY,
  'sassfolio.config.json': '{ "components": { "Footer": "Footer.astro" } }',
  ...files,
})

export const FAULTS = [
  [
    'an error at run time',
    { 'Footer.astro': '---\nconst a = 1\n\nconst b = missing + a\n---\n<p>{b}</p>' },
    /^Footer\.astro:4: error: .*missing is not defined/m,
  ],
  [
    'an error in the template',
    { 'Footer.astro': '---\nconst { site } = Astro.props\n---\n<p>a</p>\n<p>{site.no.such}</p>' },
    /^Footer\.astro:5: error: .*such/m,
  ],
  [
    'a syntax error',
    { 'Footer.astro': '---\nconst a = 1\nconst b = = 2\n---\n<p>{a}</p>' },
    /^Footer\.astro:3: error: /m,
  ],
  [
    'a missing import',
    { 'Footer.astro': "---\n// Ours.\nimport Gone from './Gone.astro'\n---\n<Gone />" },
    /^Footer\.astro:3: error: .*Gone\.astro/m,
  ],
  [
    'an error in a style',
    { 'Footer.astro': '<p>a</p>\n<style lang="scss">\n  p {\n    color: $no;\n  }\n</style>' },
    /^Footer\.astro:4: error: .*Undefined variable/m,
  ],
  [
    'an error in an imported module',
    {
      'Footer.astro': "---\nimport { a } from './a.ts'\n---\n<p>{a}</p>",
      'a.ts': "export const a = 1\nthrow new Error('No year.')",
    },
    /^a\.ts:2: error: .*No year/m,
  ],
]
