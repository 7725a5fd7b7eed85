import type { Anchor } from '../../model/library.ts'
import type { CommentBlock } from './block.ts'
import { isCode } from './classify.ts'
import { withoutFileName } from './heading.ts'
import { asMarkdown, bareTitle, proseLines } from './prose.ts'

const RULED = /^\/\*[\s*]{0,8}[=-]{4}/
const STARRED = /^\/\*\*\s/

/** The anchor that a loud comment is: level 1 between rulers, level 2 in a `/**` comment that opens with a title. */
export function anchorOf(block: CommentBlock, file: string): Anchor | undefined {
  const level = RULED.test(block.raw ?? '') ? 1 : STARRED.test(block.raw ?? '') ? 2 : undefined
  if (!level) return undefined
  const [first = '', ...rest] = proseLines(block)
  const title = withoutFileName(level === 1 ? bareTitle(first).replace(/^@/, '') : first.trim())
  if (!/[\p{L}\p{N}]/u.test(title) || title.length > 100) return undefined
  const runsOn = title.split(/\s+/).length > (/^\p{Ll}/u.test(title) || /^[\p{Ll}`]/u.test(rest[0] ?? '') ? 4 : 10)
  const isSentence = runsOn || /[.,:;]$|^\d+\. |^[@`]/.test(title) || isCode(title)
  if (level === 2 && (isSentence || rest.some((line) => /^@\w/.test(line)))) return undefined
  return { title, level, description: asMarkdown(rest), file, line: block.line }
}
