import type { Diagnostic } from '../model/diagnostic.ts'
import type { SourceText } from '../sass/source-text.ts'
import { descendants, type Statement } from '../sass/statement.ts'
import { commentsIn } from '../sass/term.ts'
import { unshownComment } from '../support/unshown-comment.ts'
import { blocksOf, type CommentBlock } from './comments/block.ts'
import { proseLines } from './comments/prose.ts'
import { isKss } from './dialects/kss.ts'
import type { FileReading } from './file-reading.ts'

/** The first and last of some lines. */
export type LineRange = [first: number, last: number]

const MAY_HAVE_DOCS = /\/\/\/|style ?guide|markup:/i
const MISPLACED = [
  'it is not the comment of any declaration',
  'Move it above the first declaration of what it describes, or start it with `//` if it is not for readers.',
] as const
const WITH_EXAMPLE = [
  'a map key or a custom property has a description, but no examples',
  'Move the `@example` to the comment of the variable or rule around it.',
] as const

/**
 * Reports each `///` comment and KSS block that the reading has not taken in. It starts from all comments of the file,
 * so it also finds those in places that no reader looks at.
 */
export function unshownComments(
  statements: Statement[],
  source: SourceText,
  { path, parsedItems, properties = [] }: FileReading,
  taken: LineRange[],
): Diagnostic[] {
  if (!MAY_HAVE_DOCS.test(source.text)) return []
  // A page has the source of every item but a variable, with the comments inside it.
  const sources = parsedItems.flatMap(({ item }): LineRange[] =>
    item.kind === 'variable' ? [] : [[item.line, item.endLine]],
  )
  const isTaken = new Uint8Array(source.lineAt(source.text.length) + 1)
  for (const [first, last] of [...taken, ...sources]) isTaken.fill(1, first, last + 1)
  const left = commentsOf(statements).filter(({ start }) => !isTaken[source.lineAt(start)])
  const described = new Set([
    ...parsedItems.flatMap(({ maps }) => maps.flatMap(({ commentLines }) => commentLines)),
    ...properties.flatMap(({ commentLine, line, description, isDocumented }) =>
      description || isDocumented ? [commentLine, line] : [],
    ),
  ])
  return blocksOf(left, source).flatMap((block) => {
    const location = { file: path, line: block.line }
    if (!described.has(block.line)) return isMeantForReaders(block) ? unshownComment(location, ...MISPLACED) : []
    return block.style === 'doc' && block.lines.some((line) => line.startsWith('@example'))
      ? unshownComment(location, ...WITH_EXAMPLE)
      : []
  })
}

/** A licence, a linter's line, a to-do, an `@ignore` or code that was commented out is not. */
function isMeantForReaders(block: CommentBlock): boolean {
  if (block.style === 'silent' || block.style === 'loud') return isKss(block)
  const lines = proseLines(block).filter((line) => !line.startsWith('@ignore'))
  return lines.some((line) => /[\p{L}\p{N}]/u.test(line))
}

function commentsOf(statements: Statement[]): { text: string; start: number }[] {
  const all = descendants(statements).flatMap(({ type, name, start, terms }) =>
    type === 'comment' ? { text: name, start } : commentsIn(terms),
  )
  // A comment at the end of a line can be both a statement and a term of the one before it.
  return [...new Map(all.map((comment) => [comment.start, comment])).values()].sort((a, b) => a.start - b.start)
}
