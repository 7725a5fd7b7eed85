import type { Statement } from '../sass/statement.ts'
import type { AttachedComments } from './attach-comments.ts'
import type { CommentBlock } from './comments/block.ts'
import { asMarkdown, proseLines } from './comments/prose.ts'

/** What the comments that open a file say of it. One that touches the first statement is about that statement. */
export function fileDescription(
  blocks: CommentBlock[],
  attached: AttachedComments,
  first: Statement | undefined,
): string | undefined {
  for (const block of blocks) {
    const lines = block.style === 'poster' ? [] : proseLines(block)
    if (lines.length === 0 || /^(table of )?contents\b/i.test(lines[0] ?? '')) continue
    const heading = attached.headings.find(({ line }) => line === block.line)
    if (heading) return heading.description
    if (block === attached.own && !(first?.type === 'at-rule' && block.style === 'doc')) return undefined
    const firstTag = lines.findIndex((line) => /^@\w/.test(line))
    const text = asMarkdown(firstTag < 0 ? lines : lines.slice(0, firstTag))
    // A file's name, or a word or two, describes nothing.
    return text && text.split(/\s+/, 4).length > 2 ? text : undefined
  }
  return undefined
}
