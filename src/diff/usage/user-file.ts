import type { LoadRule } from '../../sass/loads.ts'
import type { Statement } from '../../sass/statement.ts'
import type { Term } from '../../sass/term.ts'

/** A file of the user's own Sass. */
export interface UserFile {
  /** Absolute. */
  path: string
  text: string
  /** Its top-level statements, and those at any depth. */
  statements: Statement[]
  all: Statement[]
  loads: UserLoad[]
}

export interface UserLoad extends Omit<LoadRule, 'line'> {
  statement: Statement
  /** The path of the user's file that it loads. */
  own?: string
  /** The file of the old version that it loads. */
  module?: string
}

/** What is wrong with a piece of the user's Sass, which starts at the offset `start`. */
export interface Problem {
  name: string
  effect: 'error' | 'silent'
  message: string
  successor?: string
  start: number
}

/** Every list of terms in a statement: its own, and those inside brackets. */
export function termLists(terms: Term[], found: Term[][] = []): Term[][] {
  if (terms.length > 0) found.push(terms)
  for (const term of terms) termLists(term.terms, found)
  return found
}
