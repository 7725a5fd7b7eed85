import MarkdownIt, { type Token } from 'markdown-it'
import { sanitizeRawHtml } from './raw-html.ts'

/** Markdown's own link check stays on: it refuses `javascript:` and the like. */
export const markdown = new MarkdownIt({ html: true })
markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false })

/** Raw HTML comes back sanitised. */
export function parseMarkdown(text: string): Token[] {
  // Looking for bare URLs is slow, and few texts have one.
  const tokens = markdown.set({ linkify: text.includes('://') }).parse(text, {})
  sanitizeRawHtml(tokens)
  return tokens
}

/** Drops Markdown's marks without a parse, which is exact enough for search and summaries. */
export function plainText(text: string): string {
  return text
    .split(/^ *```.*$/m)
    .filter((_, index) => index % 2 === 0)
    .join(' ')
    .replace(/!?\[([^\][\n]{0,300})\]\([^()\n]{0,500}\)/g, '$1')
    .replace(/^ *(?:#+|>|[-*]) |`|\*\*/gm, '')
    .replace(/\s+/g, ' ')
    .trim()
}

const SUMMARY_LENGTH = 160
/** Leaves room for the URLs of a summary's links. */
const SUMMARY_SOURCE_LENGTH = 4000

/** The first sentence. */
export function summaryOf(text: string | undefined): string | undefined {
  if (!text) return undefined
  const paragraph = plainText(text.trim().slice(0, SUMMARY_SOURCE_LENGTH).split('\n\n', 1)[0] ?? '')
  const sentence = paragraph.split(/(?<=[.!?]) (?=\p{Lu})/u, 1)[0] ?? ''
  if (sentence.length <= SUMMARY_LENGTH) return sentence || undefined
  return `${sentence.slice(0, SUMMARY_LENGTH).replace(/ \S*$/, '')}…`
}
