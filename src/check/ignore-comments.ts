import type { Diagnostic } from '../model/diagnostic.ts'
import { didYouMean } from '../support/nearest.ts'
import type { RuleContext } from './context.ts'

/** A `sassfolio-ignore` comment. */
export interface IgnoreComment {
  file: string
  line: number
  /** Empty for every rule. */
  codes: string[]
  /** The lines that it covers. */
  first: number
  last: number
}

const NAME = 'sassfolio-ignore'
const IN_SASS = /(?:\/\/|\/\*|<!--|^\s*\*)\s*sassfolio-ignore(-file)?(?=-->|[^\w-]|$)(.*)/
// After a backtick it is prose about the comment.
const IN_MARKDOWN = /(?<!`)(?:<!--|\/\/|\/\*|#)\s*sassfolio-ignore(-file)?(?=-->|[^\w-]|$)(.*)/
const FENCE = /^\s*(`{3,}|~{3,})/

export function ignoreCommentsOf(context: RuleContext): IgnoreComment[] {
  const pages = new Map(context.reading.content.map((page) => [page.file, page]))
  const files = [...context.sources.texts].filter(([, text]) => text.includes(NAME)).map(([file]) => file)
  return files.flatMap((file) => {
    const lines = context.sources.lines(file)
    const page = pages.get(file)
    const items = context.items.filter((item) => item.file === file)
    return lines.flatMap((text, index) => {
      const match = (page ? IN_MARKDOWN : IN_SASS).exec(text)
      if (!match) return []
      const line = index + 1
      const codes = match[2]?.split(/--|\*\//)[0]?.match(/[^\s,:]+/g) ?? []
      const range = (first: number, last: number): IgnoreComment => ({ file, line, codes, first, last })
      if (match[1]) return range(1, Infinity)
      if (/[^\s/*]/.test(text.slice(0, match.index))) return range(line, line)
      const next = nextCodeLine(lines, line)
      if (page) return range(line, line >= page.bodyLine && text.includes('<!--') ? blockEnd(lines, next) : next)
      const item = items.find((item) => (item.commentLine ?? item.line) <= next && line < item.line)
      return item ? range(item.commentLine ?? line, item.endLine) : range(line, next)
    })
  })
}

function nextCodeLine(lines: string[], line: number): number {
  let next = line + 1
  while (next < lines.length && (!lines[next - 1]?.trim() || lines[next - 1]?.includes(NAME))) next++
  return next
}

/** The last line of the fence, paragraph, list or table that starts at `first`. */
function blockEnd(lines: string[], first: number): number {
  const fence = FENCE.exec(lines[first - 1] ?? '')?.[1]
  const ends = (text: string): boolean => (fence ? text.trim().startsWith(fence) : !text.trim() || FENCE.test(text))
  const length = lines.slice(first).findIndex(ends)
  return length < 0 ? lines.length : first + length
}

export function isIgnored({ code, file, line = 1 }: Diagnostic, ignoreComments: IgnoreComment[]): boolean {
  return ignoreComments.some(
    (comment) =>
      comment.file === file &&
      comment.first <= line &&
      line <= comment.last &&
      (comment.codes.length === 0 || comment.codes.includes(code)),
  )
}

/** A mistyped code would ignore nothing, and nobody would be told. */
export function unknownCodes(ignoreComments: IgnoreComment[], known: string[]): Diagnostic[] {
  return ignoreComments.flatMap(({ file, line, codes }) =>
    codes
      .filter((code) => !known.includes(code))
      .map((code) => ({
        code: 'unknown-rule',
        severity: 'warning',
        message: `There is no rule "${code}" to ignore.`,
        remedy: didYouMean(code, known) ?? 'Name rules by their codes, and put a reason after "--".',
        file,
        line,
      })),
  )
}
