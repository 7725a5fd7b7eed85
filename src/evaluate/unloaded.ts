import type { Diagnostic } from '../model/diagnostic.ts'
import { referencesIn } from '../sass/references.ts'
import { canonicalName, declaredName } from '../support/names.ts'
import { syntaxError } from './failure.ts'
import type { LoadedLibrary } from './loaded-library.ts'
import { quotedUrl } from './program.ts'
import type { Session } from './session.ts'
import { compileSkippingErrors } from './skip-errors.ts'
import { merged, REPORT_VALUES, type Values, valuesOf, withReport } from './values.ts'

/** The values of the files that the entry point does not load, and the syntax errors that turn up on the way. */
export async function unloadedValues(
  library: LoadedLibrary,
  session: Session,
): Promise<{ values: Values; diagnostics: Diagnostic[] }> {
  const { graph } = library
  const { reading, itemsByFile, pathOf } = session
  const files = reading.files
    .filter(
      ({ path, unreadable }) =>
        !unreadable &&
        itemsByFile.get(path)?.some(({ kind }) => kind === 'variable') &&
        !library.values.has(pathOf(path)),
    )
    .map(({ path }) => ({ path, size: graph.reachedFrom(path).length }))
    .sort((a, b) => b.size - a.size)
    .map(({ path }) => path)
  if (files.length === 0) return { values: new Map(), diagnostics: [] }

  const alone = await asModules(
    files.filter((file) => !usesUnloadedMembers(file, library, session)),
    library,
    session,
  )
  const rest = files.filter((file) => !alone.has(pathOf(file)))
  if (rest.length === 0) return { values: alone, diagnostics: [] }

  // Inside a rule, a file sees the library's globals but keeps its own from the next file.
  const imports = rest.map((file) => `sassfolio { @import ${quotedUrl(file)}; ${REPORT_VALUES} }`)
  const program = withReport(`${library.program}${REPORT_VALUES}\n${imports.join('\n')}`)
  const { muted } = await library.omissions()
  const { outcome, skipped } = await compileSkippingErrors(
    { program, purpose: 'values', muted },
    session,
    library.seconds,
  )
  const errors = new Map<string | undefined, Diagnostic>()
  for (const { failure, task } of skipped) {
    const file = session.fileOf(failure.trace[0]?.path ?? '')
    const error = rest.includes(file) && !errors.has(file) && (await syntaxError(failure, task, session))
    if (error) errors.set(file, error)
  }
  return { values: merged(alone, valuesOf(outcome)), diagnostics: [...errors.values()] }
}

/** Whether a file uses members of files that it does not load. Alone, its calls of such functions would pass for plain CSS. */
function usesUnloadedMembers(file: string, { graph }: LoadedLibrary, { reading, itemsByFile }: Session): boolean {
  const reached = graph.reachedFrom(file).flatMap((each) => itemsByFile.get(each) ?? [])
  const ids = new Set(reached.map(({ id }) => id))
  const functions = new Set(
    reached.flatMap((item) => (item.kind === 'function' ? [item.name, declaredName(item)] : [])).map(canonicalName),
  )
  const isForeignFunction = (name: string): boolean =>
    !functions.has(name) && reading.items.some((item) => item.kind === 'function' && canonicalName(item.name) === name)
  const variables = itemsByFile.get(file)?.filter(({ kind }) => kind === 'variable') ?? []
  const called = variables
    .flatMap(({ value = '' }) => referencesIn(value))
    .flatMap(({ kind, name, namespace }) => (kind === 'function' && !namespace ? name : []))
  return (
    variables.some(({ uses }) => uses?.some(({ id }) => !ids.has(id))) || [...new Set(called)].some(isForeignFunction)
  )
}

/** Loads each file as a module, after the entry point where that may have configured what the file loads. */
async function asModules(files: string[], library: LoadedLibrary, session: Session): Promise<Values> {
  if (files.length === 0 || (library.loads.some(({ rule }) => rule === 'import') && session.options.prelude))
    return new Map()
  const before = library.loads.every(({ rule }) => rule === 'use') ? library.program : ''
  const omissions = before ? await library.omissions() : {}
  let values: Values = new Map()
  for (let waiting = files; waiting.length > 0; ) {
    const loads = waiting.map((file) => `@include sassfolio-meta.load-css(${quotedUrl(file)}); ${REPORT_VALUES}`)
    const program = withReport(`@use "sass:meta" as sassfolio-meta;\n${before}${REPORT_VALUES}\n${loads.join('\n')}`)
    const outcome = await session.run({ program, purpose: 'values', ...omissions }, library.seconds)
    values = merged(values, valuesOf(outcome))
    // One report comes before the first file, so the count of reports passes over the file that failed.
    const reports = outcome.notes.filter(([kind]) => kind === 'values').length
    waiting = reports === 0 ? [] : waiting.slice(reports)
  }
  return values
}
