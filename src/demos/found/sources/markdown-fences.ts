import MarkdownIt, { type Token } from 'markdown-it'
import type { DemoSource, FoundMarkup } from '../../../model/demo.ts'
import { titleAfter } from '../tidy.ts'
import { splitFrontMatter } from './front-matter.ts'

/** `html`, `html_example`, `html:preview`, `{.html}`, `example html`, or no language at all. */
const HTML_INFO = /^$|^[{.=\s]*(?:x?html?\d?|markup|xml|example|demo|preview|vue|svelte)(?![a-z])|^\S+\s+html\b/i
const HIDDEN_INFO = /\s(?:hidden|hide|no-?(?:demo|preview|render))(?:=["']?true["']?)?(?:\s|$)/i
/** A paragraph of JSX, of imports, of a template's tags, or a table. */
const NOT_PROSE = /^(?:[<{|]|:::|import |export )/

const markdown = new MarkdownIt({ html: true }).disable('inline')
/** MDX has no indented code, and a fence may follow a tag with no empty line between. */
const mdx = new MarkdownIt().disable(['inline', 'code'])

/** Indented lines count only after prose, since raw HTML with an empty line in it reads as indented code too. */
function holdsHtml({ type, info, content }: Token, followsProse: boolean): boolean {
  const isCode = type === 'fence' ? HTML_INFO.test(info.trim()) : type === 'code_block' && followsProse
  return isCode && (/html/i.test(info) || content.trimStart().startsWith('<'))
}

/**
 * To CommonMark, a fence right under a tag is more HTML, and its end may then open another. Jekyll's Markdown takes it
 * for a fence, as its author did, so such a file is read as MDX is, less the fences that are commented out.
 */
function parseBlocks(text: string): Token[] {
  const tokens = markdown.parse(text, {})
  const withFences = tokens.filter(({ type, content }) => type === 'html_block' && /^(```|~~~)/m.test(content))
  const comments = withFences.filter(({ content }) => content.trimStart().startsWith('<!--'))
  if (comments.length === withFences.length) return tokens
  const lines = text.split('\n')
  for (const { map } of comments) if (map) lines.fill('', ...map)
  return mdx.parse(lines.join('\n'), {})
}

function fencesIn(tokens: Token[], pageTitle: string | undefined): FoundMarkup[] {
  const found: FoundMarkup[] = []
  let title = pageTitle
  let description: string | undefined
  for (const [index, token] of tokens.entries()) {
    const before = tokens[index - 1]?.type
    if (token.type === 'inline' && before === 'heading_open') {
      title = titleAfter(token.content, title)
      description = undefined
    } else if (token.type === 'inline' && before === 'paragraph_open' && !NOT_PROSE.test(token.content)) {
      description = token.content
    } else if (holdsHtml(token, before === 'paragraph_close' && description === tokens[index - 2]?.content)) {
      const line = (token.map?.[0] ?? 0) + (token.type === 'fence' ? 2 : 1)
      found.push({ html: token.content, line, title, description, hidden: HIDDEN_INFO.test(token.info) })
    }
    if (token.type === 'fence' || token.type === 'code_block') description = undefined
  }
  return found
}

/** Code blocks of HTML in Markdown and MDX, each with the heading and the paragraph above it. */
export const markdownFences: DemoSource = {
  name: 'markdown-fences',
  extensions: ['.md', '.markdown', '.mdx'],
  read({ path, text }) {
    const { body, title, hidden } = splitFrontMatter(text)
    if (hidden || !/\sclass\s*=/i.test(body)) return []
    return fencesIn(/\.mdx$/i.test(path) ? mdx.parse(body, {}) : parseBlocks(body), title)
  },
}
