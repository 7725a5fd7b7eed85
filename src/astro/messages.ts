import type { AstroIntegrationLogger } from 'astro'
import type { Log } from '../pipeline/log.ts'
import { formatDiagnostic } from '../pipeline/report.ts'
import { failIfNeverSettled } from '../support/never-settled.ts'
import { UserError } from '../support/user-error.ts'

const LEVELS = { error: 'error', warning: 'warn', info: 'info' } as const

export function astroLog(logger: AstroIntegrationLogger): Log {
  return {
    note: (text) => logger.info(text),
    diagnostics(diagnostics, root) {
      for (const diagnostic of diagnostics) logger[LEVELS[diagnostic.severity]](formatDiagnostic(diagnostic, { root }))
    },
    progress() {},
  }
}

/** Astro prints the stack of whatever is thrown, which for a `UserError` would only hide the message. */
export async function withPlainErrors<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await failIfNeverSettled(work())
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    throw Object.assign(new Error(formatDiagnostic(error.diagnostic)), { name: 'Sassfolio', stack: '' })
  }
}
