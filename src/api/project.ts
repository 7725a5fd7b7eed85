import { loadOptions } from '../config/index.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Options } from '../model/options.ts'
import { type Log, silentLog } from '../pipeline/log.ts'
import { exitStatus } from '../pipeline/report.ts'
import { UserError } from '../support/user-error.ts'
import { configRequest } from './request.ts'
import type { ProjectOptions } from './types.ts'

/** Gives the log for a project's options. A command prints to it; a script's call has none, and prints nothing. */
export type OpenLog = (options: Options) => Log

export interface Project {
  options: Options
  log: Log
  /** What there is to say of the config. */
  diagnostics: Diagnostic[]
}

/** Loads the options for one run. */
export async function openProject(request: ProjectOptions, openLog?: OpenLog, needsSource = true): Promise<Project> {
  const { options, diagnostics } = await loadOptions({ ...configRequest(request), needsSource })
  const log = openLog?.(options) ?? silentLog
  log.diagnostics(diagnostics)
  if (exitStatus(diagnostics, options.strict) !== 0) {
    const error = new UserError({ code: 'strict', message: 'The config has warnings, and `strict` is on.' })
    throw Object.assign(error, { cause: diagnostics })
  }
  return { options, log, diagnostics }
}
