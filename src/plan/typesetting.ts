import type { Token } from 'markdown-it'
import { remembered } from '../model/remembered.ts'
import { createHighlight, type Highlight } from './highlight.ts'
import { parseMarkdown } from './prose/markdown.ts'
import { sanitizeRawHtml } from './prose/raw-html.ts'

/** The slow steps of making a page that depend on their text alone. Each does a distinct text once. */
export interface Typesetting {
  highlight: Highlight
  /** Its raw HTML is sanitised. */
  parseProse(text: string): Token[]
}

export function createTypesetting(): Typesetting {
  const parseProse = remembered((text: string) => {
    const tokens = parseMarkdown(text)
    sanitizeRawHtml(tokens)
    return tokens
  })
  return { highlight: createHighlight(), parseProse }
}
