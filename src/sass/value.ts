import { Scanner } from './scan.ts'
import { ParseError } from './source-text.ts'
import type { Term } from './term.ts'

/** The terms of a value that stands by itself. It need not be valid Sass; one that nests too deep has no terms. */
export function scanValue(text: string): Term[] {
  return unlessTooDeep(() => new Scanner(text, 0, text.length).termsUntil(''))
}

/** Each `#{}` of a loud comment. Like a value, it need not be valid. */
export function scanComment(text: string, start: number, end: number): Term[] {
  return unlessTooDeep(() => new Scanner(text, start, end).interpolations())
}

function unlessTooDeep(scan: () => Term[]): Term[] {
  try {
    return scan()
  } catch (error) {
    if (error instanceof ParseError) return []
    throw error
  }
}
