import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import MarkdownIt from 'markdown-it'
import { beforeAll, expect, test } from 'vitest'
import { open, serve } from '../helpers/browser.ts'
import { buildSite } from '../helpers/cli.ts'
import { project } from '../helpers/project.ts'

const MARKUP = `</style></script><img src=x class=planted onerror=alert(1)>&amp;`
const SASS = `/*====
  @Anchor ${MARKUP}
====*/
/// Says ${MARKUP} and [runs](javascript:alert(1)).
/// @link javascript:alert(1) ${MARKUP}
/// @link https://example.com/?a&b"class="planted A query
/// @deprecated ${MARKUP}
$text: "${MARKUP}" !default;
$map: ("${MARKUP}": 1, 'shadow': #{"0 0 1px red;background:url(planted.png)"}) !default;
/// @param {${MARKUP}} $a - ${MARKUP}
/// @example scss - ${MARKUP}
///   .a::after { content: $text; }
/// @example html
///   <p class="a">Styled</p>
@mixin say($a: "${MARKUP}") { @warn "${MARKUP}"; }
.say[title="${MARKUP}"] { content: $text; }
`
let site = ''
let url = ''
const filesLike = (pattern) => readdirSync(site, { recursive: true }).filter((name) => pattern.test(name))
beforeAll(async () => {
  const folder = project({
    'package.json': JSON.stringify({
      name: MARKUP,
      version: MARKUP,
      description: MARKUP,
      homepage: 'javascript:alert(1)',
    }),
    'src/parts/_say.scss': SASS,
    "src/a&b's #1/_odd 100%.scss": '$odd: 1;',
    'content/parts/say.md': `---\ntitle: '${MARKUP}'\ndescription: '${MARKUP}'\nstatus: '${MARKUP}'\n---\n## A ${MARKUP}\n\n${MARKUP}`,
  })
  site = await buildSite(['src'], folder)
  url = await serve(site)
})

test('no page or frame turns planted markup into elements or requests', async () => {
  const { page, errors, requests } = await open(url)
  for (const name of filesLike(/\.html$/)) {
    await page.goto(url + name)
    expect(await page.locator('.planted, [href^="javascript:"]').count(), name).toBe(0)
  }
  expect(errors).toEqual([])
  expect(requests.filter((request) => /planted|\/x$/.test(request))).toEqual([])
})

test('it is shown as it was written, and reaches a frame as CSS', async () => {
  const { page } = await open(`${url}parts/say.html`)
  expect(await page.locator('h1').textContent()).toBe(MARKUP)
  expect(await page.locator('#variable-text [data-default]').textContent()).toBe(`"${MARKUP}"`)
  await page.goto(await page.locator('.sf-member iframe').evaluate((frame) => frame.src))
  expect(await page.locator('.a').evaluate((one) => getComputedStyle(one, '::after').content)).toBe(`"${MARKUP}"`)
})

test('no Markdown version renders it, even with raw HTML and every link allowed', () => {
  const renderer = Object.assign(new MarkdownIt({ html: true }), { validateLink: () => true })
  const markdownFiles = filesLike(/\.md$|^llms\.txt$/)
  expect(markdownFiles).toContain(path.join('parts', 'say.md'))
  for (const name of markdownFiles) {
    expect(renderer.render(readFileSync(path.join(site, name), 'utf8')), name).not.toMatch(
      /<img|<\/script|href="javascript/,
    )
  }
})
