import { RULE_CODES } from '../config/rule-levels.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import { didYouMean } from '../support/nearest.ts'
import type { Subject } from './subject.ts'

/** A `sassfolio-ignore` comment. */
export interface Silence {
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

export function silencesOf(subject: Subject): Silence[] {
  const pages = new Map(subject.reading.content.map((page) => [page.file, page]))
  const files = [...subject.sources.texts].filter(([, text]) => text.includes(NAME)).map(([file]) => file)
  return files.flatMap((file) => {
    const lines = subject.sources.lines(file)
    const page = pages.get(file)
    const items = subject.items.filter((item) => item.file === file)
    return lines.flatMap((text, index) => {
      const match = (page ? IN_MARKDOWN : IN_SASS).exec(text)
      if (!match) return []
      const line = index + 1
      const codes = match[2]?.split(/--|\*\//)[0]?.match(/[^\s,:]+/g) ?? []
      const covering = (first: number, last: number): Silence => ({ file, line, codes, first, last })
      if (match[1]) return covering(1, Infinity)
      if (/[^\s/*]/.test(text.slice(0, match.index))) return covering(line, line)
      const next = nextLine(lines, line)
      if (page) return covering(line, line >= page.bodyLine && text.includes('<!--') ? blockEnd(lines, next) : next)
      const item = items.find((item) => (item.commentLine ?? item.line) <= next && line < item.line)
      return item ? covering(item.commentLine ?? line, item.endLine) : covering(line, next)
    })
  })
}

function nextLine(lines: string[], line: number): number {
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

export function isSilenced({ code, file, line = 1 }: Diagnostic, silences: Silence[]): boolean {
  return silences.some(
    (silence) =>
      silence.file === file &&
      silence.first <= line &&
      line <= silence.last &&
      (silence.codes.length === 0 || silence.codes.includes(code)),
  )
}

/** A mistyped code would silence nothing, without a word. */
export function unknownCodes(silences: Silence[]): Diagnostic[] {
  return silences.flatMap(({ file, line, codes }) =>
    codes
      .filter((code) => !RULE_CODES.some((known) => known === code))
      .map((code) => ({
        code: 'unknown-rule',
        severity: 'warning',
        message: `There is no rule "${code}" to ignore.`,
        remedy: didYouMean(code, RULE_CODES) ?? 'Name rules by their codes, and put a reason after "--".',
        file,
        line,
      })),
  )
}
