import type { Token } from 'markdown-it'
import { memoize } from '../support/memoize.ts'
import { createHighlight, type Highlight } from './highlight.ts'
import { parseMarkdown } from './prose/markdown.ts'
import { sanitizeRawHtml } from './prose/raw-html.ts'

/** The slow steps of making a page that depend on their text alone. Each does a distinct text once. */
export interface RenderCache {
  highlight: Highlight
  /** Its raw HTML is sanitised. */
  parseProse(text: string): Token[]
}

export function createRenderCache(): RenderCache {
  const parseProse = memoize((text: string) => {
    const tokens = parseMarkdown(text)
    sanitizeRawHtml(tokens)
    return tokens
  })
  return { highlight: createHighlight(), parseProse }
}
