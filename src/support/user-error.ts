import type { Diagnostic } from '../model/diagnostic.ts'

/** Stops a command with a message for the user in place of a stack trace. Status 2 is a wrong call. */
export class UserError extends Error {
  override name = 'SassfolioError'
  /** The same as `diagnostic.code`. */
  readonly code: string
  readonly diagnostic: Diagnostic
  readonly status: 1 | 2

  /** No source folder may be known yet, so `file` is absolute here. */
  constructor(diagnostic: Omit<Diagnostic, 'severity'>, status: 1 | 2 = 1) {
    super([diagnostic.message, diagnostic.remedy].filter(Boolean).join(' '))
    this.diagnostic = { ...diagnostic, severity: 'error' }
    this.code = diagnostic.code
    this.status = status
  }
}
