import { lastAtOrBefore } from './source-text.ts'
import { descendants, type Statement } from './statement.ts'
import { commentsIn } from './term.ts'

interface Range {
  start: number
  end: number
}

export interface Edit extends Range {
  text: string
}

export interface EditedText {
  text: string
  /** The offset in the source of an offset in `text`. */
  origin(offset: number): number
  /** Whether an offset in `text` lies in code that was added. */
  isAdded(offset: number): boolean
}

/** A stretch of the source that is kept, and where it stands in the new text. */
interface Kept {
  from: number
  at: number
  length: number
}

/** An edit that starts inside an earlier one is ignored. */
export function applyEdits(source: string, edits: Edit[]): EditedText {
  const kept: Kept[] = []
  let text = ''
  let from = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < from) continue
    kept.push({ from, at: text.length, length: edit.start - from })
    text += source.slice(from, edit.start) + edit.text
    from = edit.end
  }
  kept.push({ from, at: text.length, length: source.length - from })
  const starts = kept.map(({ at }) => at)
  const keptAt = (offset: number): Kept => kept[lastAtOrBefore(starts, offset)] as Kept
  return {
    text: text + source.slice(from),
    origin(offset) {
      const { from, at, length } = keptAt(offset)
      return from + Math.min(offset - at, length)
    },
    isAdded: (offset) => offset >= keptAt(offset).at + keptAt(offset).length,
  }
}

/** The edits that take silent comments and blank lines out of SCSS, each with the white space before it. */
export function silentTextRemovals(statements: Statement[], source: string): Edit[] {
  const edits: Edit[] = []
  function remove(from: number, to: number): void {
    const last = edits.at(-1)
    let start = from
    while (start > (last?.end ?? 0) && source.charAt(start - 1) <= ' ') start--
    if (last && start <= last.end) last.end = to
    else edits.push({ start, end: to, text: '' })
  }

  let at = 0
  for (const { start, end } of [...nonCode(statements, source), { start: source.length, end: source.length }]) {
    if (start < at) continue
    for (const { 0: line, index } of source.slice(at, start).matchAll(/\n[ \t]*(?=\n)/g)) {
      remove(at + index, at + index + line.length)
    }
    if (source.startsWith('//', start)) remove(start, end)
    at = end
  }
  const [first] = edits
  if (first?.start === 0 && source[first.end] === '\n') first.end++
  return edits
}

/** Comments and custom properties, in order. A blank line in a loud comment or a custom property reaches the CSS. */
function nonCode(statements: Statement[], source: string): Range[] {
  const ranges: Range[] = []
  for (const statement of descendants(statements)) {
    if (statement.type === 'comment' || source.startsWith('--', statement.start)) ranges.push(statement)
    else ranges.push(...commentsIn(statement.terms))
  }
  return ranges
}
