import { Scanner } from './scan.ts'
import { ParseError } from './source-text.ts'
import type { Term } from './term.ts'

/** The terms of a value that stands by itself. It need not be valid Sass; one that nests too deep has no terms. */
export function scanValue(text: string): Term[] {
  try {
    return new Scanner(text, 0, text.length).termsUntil('')
  } catch (error) {
    if (error instanceof ParseError) return []
    throw error
  }
}
