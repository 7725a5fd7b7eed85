import { beforeAll, expect, it } from 'vitest'
import { siteOf } from '../helpers/site.ts'

const README = `<p align="center"><a href="https://example.com"><img src="https://example.com/logo.png" alt="Kit"></a></p>
<h1 align="center">The Kit</h1>
<!-- A remark. -->

## Status

[![build][ci]](https://example.com/ci) | ![size](https://img.shields.io/size.svg)

## What's inside?

Small parts for <b>tide_tables</b>, \`<b>\` and 2 * 3.<script>alert(1)</script>

- See [below](#whats-inside), [the guide](content/theming.md) and [the log](CHANGELOG.md#v1).
  - Not [here](#gone).

![A chart](art/chart.png) ![A demo](https://example.com/demo.gif) ![Lost](art/lost.png)

| Name | Use |
|---|---|
| \`a\\|b\` | Either |

\`\`\`scss
@use "kit";
\`\`\`

## License

Mozilla Public License.

[ci]: https://example.com/ci.svg
`

const files = {
  'README.md': README,
  'art/chart.png': 'picture',
  'package.json': '{"name":"kit","repository":"https://github.com/tides/kit"}',
  'content/theming.md': '# Theming',
  'src/_chip.scss': '.chip { top: 0 }',
}

let site = null
let html = ''
beforeAll(async () => {
  site = await siteOf(files)
  html = (await site.view('index.html')).body.introduction.map(({ prose }) => prose.html).join('')
})

it('keeps the prose, its lists, tables and code', () => {
  expect(html).toContain('Small parts for <strong>tide_tables</strong>, <code>&lt;b&gt;</code> and 2 * 3.</p>')
  expect(html).toMatch(/<ul>\s*<li>See .*\s*<ul>\s*<li>Not here\.<\/li>/)
  expect(html).toContain('<code>a|b</code>')
  expect(html).toContain('class="sf-code"')
})

it('leaves out the title, badges, logo, licence, scripts and headings over nothing', async () => {
  for (const text of [await site.text('index.html'), await site.text('index.md')]) {
    expect(text).not.toMatch(/The Kit|Status|shields|ci\.svg|logo\.png|Mozilla|alert\(|A remark|align=/)
  }
})

it('leads links to a heading, a page or the repository', () => {
  expect(html).toContain('<h2 id="what-s-inside">')
  expect(html).toContain('<a href="#what-s-inside">below</a>')
  expect(html).toContain('<a href="theming.html">the guide</a>')
  expect(html).toContain('<a href="https://github.com/tides/kit/blob/HEAD/CHANGELOG.md#v1">the log</a>')
})

it("publishes the project's images and links to any other, with no warning", async () => {
  const sources = [...html.matchAll(/<img src="([^"]+)"/g)].map(([, src]) => src)
  expect(await Promise.all(sources.map(site.text))).toEqual(['picture'])
  expect(html).toContain('<a href="https://example.com/demo.gif">A demo</a>')
  expect(html).toContain('<a href="https://github.com/tides/kit/blob/HEAD/art/lost.png">Lost</a>')
  expect([...site.diagnostics, ...site.summary.findings]).toEqual([])
})

it('is among the inputs of the build', () => {
  expect(site.analysis.reading.inputs.filter((file) => file.endsWith('/README.md'))).toHaveLength(1)
})

it('gives way to content/index.md', async () => {
  const own = await siteOf({ ...files, 'content/index.md': 'Welcome aboard.' })
  expect(await own.text('index.html')).toContain('Welcome aboard.')
  expect(await own.text('index.html')).not.toContain('Small parts')
})

it('goes on with the number of a step that follows a code block', async () => {
  const built = await siteOf({ ...files, 'README.md': '# Kit\n\n1. Install\n\n```sh\nnpm i\n```\n\n2. Import\n' })
  expect(await built.text('index.html')).toMatch(/<ol start="2">\s*<li>Import/)
})

it('draws emoji by their names, and leaves nothing of a linked logo or a banner', async () => {
  const logo = '<p><a href="https://example.com/">\n<br>\n<img alt="Kit" src="logo.svg">\n<br>\n</a></p>'
  const text = `${logo}\n\n![Kit banner](top.jpg)\n\n## :sparkles: News\n\nSee \`:art:\` :)\n\n## :scroll: License\n\nMIT`
  const built = await siteOf({ ...files, 'README.md': text })
  const { introduction } = (await built.view('index.html')).body
  expect(
    introduction
      .map(({ prose }) => prose.markdown)
      .join('')
      .trim(),
  ).toBe('## ✨ News\n\nSee `:art:` :)')
})
