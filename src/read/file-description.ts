import type { Statement } from '../sass/statement.ts'
import type { AttachedComments } from './attach-comments.ts'
import type { CommentBlock } from './comments/block.ts'
import { afterLicence, isLicence } from './comments/licence.ts'
import { asMarkdown, proseLines } from './comments/prose.ts'

/** A paragraph that is all HTML is a sample. */
const MARKUP = /(?<=^|\n\n)( *)<[a-z](?:.|\n(?!\n))*>(?=\n\n|$)/g

function linesOf(block: CommentBlock): string[] {
  if (block.style === 'poster') return []
  return proseLines(
    isLicence(block) ? { ...block, lines: afterLicence(block), raw: undefined, prose: undefined } : block,
  )
}

function withFencedMarkup(lines: string[]): string[] {
  const text = lines.join('\n')
  if (text.includes('```')) return lines
  const fence = (markup: string, indent: string): string =>
    `\`\`\`html\n${markup.replaceAll(`\n${indent}`, '\n').trimStart()}\n\`\`\``
  return text.replace(MARKUP, fence).split('\n')
}

/** A comment that touches the first statement is about that, unless it is the text under the file's banner. */
function isAboutStatement(block: CommentBlock, attached: AttachedComments, first: Statement | undefined): boolean {
  if (block !== attached.own || (first?.type === 'at-rule' && block.style === 'doc')) return false
  return block.style !== 'loud' || !attached.headings.some(({ line }) => line < block.line)
}

/** What a comment that opens a file says of it. */
export function fileDescription(
  block: CommentBlock,
  attached: AttachedComments,
  first: Statement | undefined,
): string | undefined {
  const lines = linesOf(block)
  if (lines.length === 0 || /^(table of )?contents\b/i.test(lines[0] ?? '')) return undefined
  const heading = attached.headings.find(({ line }) => line === block.line)
  if (heading) return heading.description
  if (isAboutStatement(block, attached, first)) return undefined
  const firstTag = lines.findIndex((line) => /^@\w/.test(line))
  const text = asMarkdown(withFencedMarkup(firstTag < 0 ? lines : lines.slice(0, firstTag)))
  // A file's name, or a word or two, describes nothing.
  return text && text.split(/\s+/, 4).length > 2 ? text : undefined
}
