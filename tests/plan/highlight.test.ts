import { expect, test } from 'vitest'
import { createHighlight } from '../../src/plan/highlight.ts'

const highlight = createHighlight()
const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&quot;', '"')
    .replaceAll('&amp;', '&')

test('gives each kind of token its class', () => {
  const { html } = highlight('// Note\n@include pad($gap, "a");', 'scss')
  expect(html).toContain('<span class="c">// Note</span>')
  expect(html).toMatch(/<span class="k">@include ?<\/span>/)
  expect(html).toContain('<span class="v">$gap</span>')
  expect(html).toContain('<span class="s">&quot;a&quot;</span>')
})

test.each(['scss', 'sass', 'css', 'html', 'js', 'unheard-of', 'constructor'])(
  'keeps every character in %s',
  (language) => {
    const code = `a::after {\n\n\tcontent: "</style><script>&amp;";\n}`
    const { html } = highlight(code, language)
    expect(textOf(html)).toBe(code)
    expect(html).not.toContain('<script')
  },
)

test('leaves code with a large data URI plain', () => {
  const code = `a { b: url(data:${'x'.repeat(50_000)}) }`
  expect(highlight(code, 'scss').html).toBe(code)
})
