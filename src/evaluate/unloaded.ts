import type { Diagnostic } from '../model/diagnostic.ts'
import { syntaxError, timeoutWarning } from './failure.ts'
import type { LoadedLibrary } from './loaded-library.ts'
import { quotedUrl } from './program.ts'
import type { Session } from './session.ts'
import { compileSkippingErrors } from './skip-errors.ts'
import { configuresModules, modulesTask, unloadedFiles, unloadedModules } from './unloaded-files.ts'
import { merged, REPORT_VALUES, REPORT_WITHOUT_LEAVES, type Values, valuesOf, withReport } from './values.ts'

/**
 * The values of the files that the entry point does not load, and the syntax errors that turn up on the way. These
 * compiles get the whole `timeout`, since the entry point's time says nothing of theirs.
 */
export async function unloadedValues(
  library: LoadedLibrary,
  session: Session,
): Promise<{ values: Values; diagnostics: Diagnostic[] }> {
  const { pathOf } = session
  const files = unloadedFiles(library, session)
  const alone = await asModules(unloadedModules(library, session), library, session)
  const rest = files.filter((file) => !alone.has(pathOf(file)))
  if (rest.length === 0) return { values: alone, diagnostics: [] }

  // Inside a rule, a file sees the library's globals but keeps its own from the next file.
  const imports = rest.map((file) => `sassfolio { @import ${quotedUrl(file)}; ${REPORT_VALUES} }`)
  const program = withReport(`${library.program}${REPORT_WITHOUT_LEAVES}\n${imports.join('\n')}`)
  const { muted, withoutRules, presets } = await library.omissions()
  const { outcome, skipped } = await compileSkippingErrors(
    { program, purpose: 'values', muted, withoutRules, presets },
    session,
    session.options.timeout,
  )
  const errors = new Map<string | undefined, Diagnostic>()
  for (const { failure, task } of skipped) {
    const file = session.fileOf(failure.trace[0]?.path ?? '')
    const error = rest.includes(file) && !errors.has(file) && (await syntaxError(failure, task, session))
    if (error) errors.set(file, error)
  }
  const stopped = outcome.failure?.timedOut ? [timeoutWarning('Sass that the entry point does not load', session)] : []
  return { values: merged(alone, valuesOf(outcome)), diagnostics: [...errors.values(), ...stopped] }
}

/** Loads each file as a module, after the entry point where that may have configured what the file loads. */
async function asModules(files: string[], library: LoadedLibrary, session: Session): Promise<Values> {
  if (files.length === 0) return new Map()
  const before = configuresModules(library) ? library.program : ''
  const omissions = before ? await library.omissions() : {}
  let values: Values = new Map()
  for (let waiting = files; waiting.length > 0; ) {
    const outcome = await session.run(modulesTask(before, waiting, omissions))
    values = merged(values, valuesOf(outcome))
    // One report comes before the first file, so the count of reports passes over the file that failed.
    const reports = outcome.notes.filter(([kind]) => kind === 'values').length
    waiting = reports === 0 ? [] : waiting.slice(reports)
  }
  return values
}
