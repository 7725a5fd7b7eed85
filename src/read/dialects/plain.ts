import type { CommentBlock } from '../comments/block.ts'
import { asMarkdown, opensWithName, proseLines, splitTitle, trimmed } from '../comments/prose.ts'
import type { Documentation } from './documentation.ts'

/** `Add Clearfix` is a title, where `Enable smooth type` is a description. */
function isTitleCase(title: string): boolean {
  const words = title.split(/\s+/)
  return words.filter((word) => /^\p{Lu}/u.test(word)).length * 2 > words.length
}

/** A comment without tags. Its first line is a title only where more follows. */
export function readPlain(block: CommentBlock, name: string): Documentation | undefined {
  const all = proseLines(block)
  const lines = opensWithName(all, name) ? trimmed(all.slice(1)) : all
  const { title, body } = splitTitle(lines)
  const description = asMarkdown(body)
  if (description && title && (lines[1] === '' || isTitleCase(title))) return { dialect: 'plain', title, description }
  const whole = asMarkdown(lines)
  return whole ? { dialect: 'plain', description: whole } : undefined
}
