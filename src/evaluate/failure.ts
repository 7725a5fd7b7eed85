import type { Failure, Outcome, Task } from '../compiler/job.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import { type Reference, referencesIn } from '../sass/references.ts'
import { programPath } from '../sass/resolve.ts'
import { syntaxOf } from '../sass/syntax.ts'
import { scanValue } from '../sass/value.ts'
import { codeFrame } from '../support/code-frame.ts'
import type { Entry } from './entry.ts'
import { remedyFor } from './remedy.ts'
import type { Session } from './session.ts'

/** Sass's message, on one line and with no path of this machine. */
export function causeOf({ message }: Failure, { searchPaths }: Session): string {
  return message
    .replaceAll(`${searchPaths.root}/`, '')
    .replaceAll(`${searchPaths.projectRoot}/`, '')
    .replace(/^Error: /, '')
    .replace(/\s*\n\s*/g, ' ')
    .trim()
}

/** Where a failure is, in the library's own files if any is on the way to it. */
function locationOf(failure: Failure, task: Task, session: Session): Partial<Diagnostic> {
  const inFiles = failure.trace.filter(({ path }) => session.tree.find(path))
  const place = inFiles.find(({ path }) => path in session.files) ?? inFiles[0]
  if (!place) return {}
  const { file, line, column } = session.locate(task, place)
  const frame = codeFrame(session.tree.read(place.path) ?? '', line + 1, column + 1)
  return { file, line: line + 1, column: column + 1, frame }
}

/** The variable, mixin or namespaced member that Sass could not find, if that is what the failure is. */
export function missingReference(
  { message, trace: [frame] }: Failure,
  task: Task,
  session: Session,
): Reference | undefined {
  if (!frame || !/^(Undefined (variable|mixin)|There is no module)/.test(message)) return undefined
  const { offset } = session.locate(task, frame)
  return referencesIn(session.source(frame.path).text, syntaxOf(frame.path)).find(({ end }) => end > offset)
}

/** A syntax error in one of the library's files, if that is what the failure is. */
export async function syntaxError(failure: Failure, task: Task, session: Session): Promise<Diagnostic | undefined> {
  const path = failure.trace[0]?.path ?? ''
  const file = session.files[path]
  if (!file) return undefined
  // Sass parses a file whole before it runs the first rule, and this one always fails.
  const syntax = syntaxOf(path)
  const program = `@use "sass:none"${syntax === 'scss' ? ';' : ''}\n${file}`
  const { failure: alone } = await session.run({ program, syntax, purpose: 'values' })
  if (!alone?.trace[0]?.line) return undefined
  const remedy = 'Fix the syntax: current Sass cannot parse this file.'
  return {
    code: 'syntax-error',
    severity: 'error',
    message: causeOf(failure, session),
    remedy,
    ...locationOf(failure, task, session),
  }
}

export function timeoutWarning(subject: string, { options }: Session): Diagnostic {
  return {
    code: 'compile-timeout',
    severity: 'warning',
    message: `${subject} was stopped after compiling for ${options.timeout} s.`,
    remedy: 'Look for a loop that never ends, or raise the `timeout` option.',
  }
}

/** The one warning for a library that does not compile. */
export function compileWarning(failure: Failure, task: Task, entry: Entry, session: Session): Diagnostic {
  const subject = entry.file ?? 'The library'
  if (failure.timedOut) return { ...timeoutWarning(subject, session), file: entry.file }
  const place = locationOf(failure, task, session)
  const isInPrelude =
    !place.file && failure.trace[0]?.path === programPath(session.searchPaths) && session.options.prelude
  const cause = causeOf(failure, session)
  return {
    code: 'compile-failed',
    severity: 'warning',
    message: `${isInPrelude ? 'The prelude' : subject} does not compile, so the site has no CSS and may lack computed values: ${cause}`,
    remedy: isInPrelude ? 'Fix the `prelude` option.' : remedyFor(cause, failedUrl(failure, task, session), session),
    file: isInPrelude ? undefined : entry.file,
    ...place,
  }
}

/** The URL of the load rule at which a compile failed. */
function failedUrl({ trace: [frame] }: Failure, task: Task, session: Session): string | undefined {
  if (!frame || !session.tree.find(frame.path)) return undefined
  const { offset } = session.locate(task, frame)
  // Sass points at the URL of an `@import`, and at the `@` of the other rules.
  const terms = scanValue(session.source(frame.path).text.slice(offset)).slice(0, 3)
  return terms.find(({ type }) => type === 'string')?.text
}

/** One line for all deprecations, and one for the library's own `@warn` rules. */
export function warningSummary({ warnings }: Outcome, task: Task, session: Session): Diagnostic[] {
  const own = warnings.flatMap(({ location, ...warning }) => {
    const origin = location && session.tree.find(location.path) ? session.locate(task, location) : undefined
    return origin && !origin.isAdded ? [{ ...warning, file: origin.file, line: origin.line + 1 }] : []
  })
  const kinds = [...new Set(own.flatMap(({ deprecation }) => deprecation ?? []))].sort()
  const raised = own.filter(({ deprecation }) => !deprecation)
  const summary: Diagnostic[] = []
  if (kinds.length > 0) {
    const message = `Sass gives deprecation warnings for this library: ${kinds.join(', ')}.`
    summary.push({
      code: 'sass-deprecations',
      severity: 'info',
      message,
      remedy: 'Compile it with `sass --verbose` to see each.',
    })
  }
  if (raised[0]) {
    const { message, file, line } = raised[0]
    const opening = causeOf({ message, trace: [] }, session).replace(/^(.{200}).+/u, '$1…')
    const more = raised.length > 1 ? ` (and ${raised.length - 1} more)` : ''
    summary.push({
      code: 'sass-warnings',
      severity: 'info',
      message: `The library warns as it compiles: ${opening}${more}`,
      file,
      line,
    })
  }
  return summary
}
