import type { CommentBlock } from '../comments/block.ts'
import { asMarkdown, proseLines, splitTitle } from '../comments/prose.ts'
import type { Documentation } from './documentation.ts'

/** A comment without tags. Its first line is a title only where more follows. */
export function readPlain(block: CommentBlock): Documentation | undefined {
  const lines = proseLines(block)
  const { title, body } = splitTitle(lines)
  const description = asMarkdown(body)
  if (description) return { dialect: 'plain', title, description }
  const whole = asMarkdown(lines)
  return whole ? { dialect: 'plain', description: whole } : undefined
}
