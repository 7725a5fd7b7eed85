import type { Diagnostic } from './diagnostic.ts'

/** How many public items have a description. */
export interface CoverageCount {
  documented: number
  total: number
  /** Rounded down to a tenth, so that 100 means all. */
  percent: number
}

export interface Coverage extends CoverageCount {
  byKind: Record<string, CoverageCount>
  /** In navigation order. */
  byComponent: (CoverageCount & { title: string; url: string })[]
}

/** What `sassfolio check --format json` prints. */
export interface CheckResult {
  diagnostics: Diagnostic[]
  coverage: Coverage
}
