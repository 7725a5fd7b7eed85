import type { Evaluation } from '../model/evaluation.ts'
import type { Library } from '../model/library.ts'
import type { Reading } from '../model/reading.ts'
import type { Icon, Scale, Token } from '../model/token.ts'
import { findIcons } from './icons.ts'
import { assignKinds } from './kinds.ts'
import { listTokens } from './list.ts'
import { reachFinder } from './reach.ts'
import { findScales } from './scales.ts'
import { findSubjects } from './subjects.ts'

export interface Foundations {
  tokens: Token[]
  scales: Scale[]
  icons: Icon[]
}

/** Every token with its kind, without those of vendored code and tests. `library` is the one with URLs. */
export function findTokens(library: Library, reading: Reading, evaluation: Evaluation): Token[] {
  const foreign = new Set(reading.files.filter(({ role }) => role !== 'library').map(({ path }) => path))
  const tokens = listTokens(library).filter(({ file }) => !foreign.has(file))
  assignKinds(tokens, reachFinder(tokens, reading, evaluation))
  return tokens
}

export function findFoundations(library: Library, reading: Reading, evaluation: Evaluation): Foundations {
  const tokens = findTokens(library, reading, evaluation)
  const scales = findScales(tokens, findSubjects(tokens, library, reading))
  return { tokens, scales, icons: findIcons(tokens, evaluation) }
}
