import type { Token } from 'markdown-it'
import type { Block, Code, Prose } from '../../model/page.ts'
import { contentOf, type PageContext } from '../context.ts'
import { contentDemoBlock } from '../pages/demos.ts'
import { type Content, demoAt } from './content.ts'
import { renderInline } from './inline.ts'
import { markdown, parseMarkdown } from './markdown.ts'
import { sanitizedLines } from './sanitize-markdown.ts'

function renderBlock(context: PageContext, tokens: Token[], index: number, from: Content | undefined): string | Code {
  const token = tokens[index] as Token
  switch (token.type) {
    case 'inline':
      return renderInline(context, token.children ?? [], from)
    case 'fence':
    case 'code_block': {
      const language = token.info.trim().split(/\s/, 1)[0]?.toLowerCase() ?? ''
      return context.snippets.code(token.content.trimEnd(), language)
    }
    case 'html_block':
      return token.content
    case 'table_open':
      return '<table tabindex="0">'
    case 'heading_open':
      if (!from) return '<p><strong>'
      break
    case 'heading_close':
      if (!from) return '</strong></p>'
  }
  return markdown.renderer.renderToken(tokens, index, markdown.options)
}

/** Markdown from a comment or an option. Its headings become bold lines, since it sits inside a reference entry. */
export function renderProse(context: PageContext, text: string | undefined): Prose | undefined {
  if (!text) return undefined
  const tokens = parseMarkdown(text)
  const parts = tokens.map((_, index) => renderBlock(context, tokens, index, undefined))
  return context.snippets.prose(parts, sanitizedLines(text, tokens).join('\n'))
}

/** A Markdown file's prose, cut at each demo. A demo inside a list leaves the list open until the next block. */
export function renderContent(context: PageContext, slug: string | undefined): Block[] {
  const content = contentOf(context.site, slug)
  if (!content) return []
  const { tokens, page } = content
  const lines = sanitizedLines(page.body, tokens)
  const blocks: Block[] = []
  let parts: (string | Code)[] = []
  let start = content.firstLine
  let heading: string | undefined

  function endProse(end: number): void {
    const source = lines.slice(start, end).join('\n').trim()
    if (parts.some(Boolean)) blocks.push({ type: 'prose', prose: context.snippets.prose(parts, source) })
    parts = []
  }

  for (const [index, token] of tokens.entries()) {
    const demo = demoAt(content, token)
    if (!demo || !token.map) {
      heading = content.headings.find(({ id }) => id === token.attrGet('id'))?.text ?? heading
      parts.push(renderBlock(context, tokens, index, content))
      continue
    }
    endProse(token.map[0])
    start = token.map[1]
    const next = tokens[index + 1]
    // Sass right above the markup that it styles is shown inside that demo.
    if (demo.language !== 'html' && next && demoAt(content, next)?.language === 'html') continue
    blocks.push(contentDemoBlock(context, page, demo, heading))
  }
  endProse(lines.length)
  return blocks
}
