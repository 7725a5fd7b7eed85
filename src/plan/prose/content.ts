import type { Token } from 'markdown-it'
import type { Heading } from '../../model/page.ts'
import type { ContentPage } from '../../model/reading.ts'
import { headingFragment } from '../../support/links.ts'
import { inlineText } from '../../support/markdown.ts'
import type { Targets } from '../targets.ts'
import { parseMarkdown } from './markdown.ts'

/** A Markdown file, parsed, with the URL of its page. */
export interface Content {
  page: ContentPage
  url: string
  tokens: Token[]
  headings: Heading[]
  /** The line of the body after its title, if it opens with one. */
  firstLine: number
}

/** Gives each heading a fragment, and a level that follows the page's title without a gap. */
function normalizeHeadings(tokens: Token[], url: string, targets: Targets): Heading[] {
  const headings: Heading[] = []
  const above: string[] = []
  for (const [index, token] of tokens.entries()) {
    const close = tokens[index + 2]
    if (token.type !== 'heading_open' || !close) continue
    while ((above.at(-1) ?? '') >= token.tag) above.pop()
    const level = Math.min(above.push(token.tag) + 1, 6)
    const text = inlineText(tokens[index + 1])
    const id = targets.uniqueFragment(url, headingFragment(text))
    token.tag = `h${level}`
    close.tag = token.tag
    token.attrSet('id', id)
    headings.push({ id, text, level })
  }
  return headings
}

export function parseContent(page: ContentPage, url: string, targets: Targets): Content {
  const tokens = parseMarkdown(page.body)
  const title = tokens[0]?.tag === 'h1' ? tokens.splice(0, 3)[0] : undefined
  return { page, url, tokens, headings: normalizeHeadings(tokens, url, targets), firstLine: title?.map?.[1] ?? 0 }
}

export function demoAt({ page }: Content, token: Token): ContentPage['demos'][number] | undefined {
  if (token.type !== 'fence' || !token.map) return undefined
  const line = page.bodyLine + token.map[0] + 1
  return page.demos.find((demo) => demo.line === line)
}
