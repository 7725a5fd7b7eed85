import { beforeAll, describe, expect, test } from 'vitest'
import { siteOf } from '../helpers/site.ts'

const SASS = `
$cards: ('gap': 1em, 'head': ('tone': teal)) !default;
$tone: red !default;
@mixin make-card { color: $tone; }
/// Takes \`$tone\`, unlike make-card. Styles a <table>, in <em>italics</em>.
/// <img src=x onerror=alert(1)> <b onclick="alert(1)">bold</b> [run](javascript:alert(1)) [gone](../nowhere)
/// ![badge](https://example.com/badge.svg)
@mixin add-tone($tone) { color: $tone; }
.card { @include make-card; }
`
const CARD = `# Card

Set \`$cards('head', 'tone')\` or $cards('gap'), call \`@include make-card()\`, use \`.card\`; not \`$cards('nope')\`.

<!-- a note to self -->

#### Variables

See [the guide](../guide.md#first-steps), [nothing](missing.md) and ![a plan](plan.svg) ![a secret](../../src/parts/_card.scss).
`
let built = null
let card = null
beforeAll(async () => {
  built = await siteOf({
    'src/parts/_card.scss': SASS,
    'content/parts/card.md': CARD,
    'content/parts/plan.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'content/guide.md': '## First steps\n\nCall `make-card`.',
  })
  card = await built.view('parts/card.html')
})

describe('Markdown files', () => {
  const html = () => card.body.usage[0].prose.html

  test('link names to their rows and headings', async () => {
    expect([...html().matchAll(/<a href="(#[^"]*)"><code>/g)].map((match) => match[1])).toEqual([
      '#variable-cards--head--tone',
      '#variable-cards--gap',
      '#mixin-make-card',
      '#class-card',
    ])
    expect((await built.view('guide.html')).body.blocks[0].prose.html).toContain(
      'href="parts/card.html#mixin-make-card"',
    )
  })

  test('link to other pages, and drop a link to nowhere', () => {
    expect(html()).toContain('<a href="../guide.html#first-steps">the guide</a>, nothing and')
  })

  test('lose their title and comments, and have headings that neither skip a level nor take a fixed fragment', () => {
    expect(html()).not.toMatch(/<h1|note to self/)
    expect(html()).toContain('<h2 id="variables-2">Variables</h2>')
  })

  test('publish their images and nothing else', () => {
    expect(html().match(/<img src="[^"]*"/g)).toEqual([expect.stringMatching(/\.\.\/assets\/plan\.\w+\.svg/)])
    expect(built.diagnostics).toContainEqual(expect.objectContaining({ code: 'missing-image', line: 9 }))
    expect(built.files.filter(({ path }) => path.endsWith('.scss'))).toEqual([])
  })
})

describe('comments', () => {
  const description = () => card.body.members[0].members[1].description

  test('do not link a parameter to the variable of its name', () => {
    expect(description().html).toContain('Takes <code>$tone</code>, unlike <a href="#mixin-make-card">')
  })

  test('keep harmless markup, and show the rest as text', () => {
    const { html } = description()
    expect(html).toContain('Styles a &lt;table&gt;, in <em>italics</em>')
    expect(html).toContain('<b>bold</b>')
    expect(html).not.toMatch(/<img|href="javascript|nowhere|example\.com/)
  })

  test('carry no markup or script link into the Markdown version', () => {
    const { markdown } = description()
    expect(markdown).toContain('Takes `$tone`')
    expect(markdown).not.toMatch(/<|\]\(javascript/)
  })
})
