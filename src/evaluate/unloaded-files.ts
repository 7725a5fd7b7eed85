import type { Task } from '../compiler/job.ts'
import { referencesIn } from '../sass/references.ts'
import { canonicalName, declaredName } from '../support/names.ts'
import type { LoadedLibrary } from './loaded-library.ts'
import { quotedUrl } from './program.ts'
import type { Session } from './session.ts'
import { REPORT_VALUES, REPORT_WITHOUT_LEAVES, USE_REPORT } from './values.ts'

/**
 * The files with variables that the entry point does not load, those that load the most first. A test needs its runner,
 * and each file that fails costs a compile, so tests and files that load a missing file are left out.
 */
export function unloadedFiles({ graph, values }: LoadedLibrary, session: Session): string[] {
  const { reading, itemsByFile, pathOf, resolve, options } = session
  const loadsMissing = (file: string): boolean =>
    !options.importers?.length &&
    graph
      .loadsOf(file)
      .some(
        ({ rule, url, file: target }) =>
          rule !== 'import' && !target && !url.startsWith('sass:') && !resolve(url, false, pathOf(file)),
      )
  return reading.files
    .filter(({ path, role, unreadable }) => !unreadable && role !== 'test' && !values.has(pathOf(path)))
    .filter(({ path }) => itemsByFile.get(path)?.some(({ kind }) => kind === 'variable') && !loadsMissing(path))
    .map(({ path }) => ({ path, size: graph.reachedFrom(path).length }))
    .sort((a, b) => b.size - a.size)
    .map(({ path }) => path)
}

/** Those of the unloaded files that can be loaded as modules of their own. */
export function unloadedModules(library: LoadedLibrary, session: Session): string[] {
  if (library.loads.some(({ rule }) => rule === 'import') && session.options.prelude) return []
  return unloadedFiles(library, session).filter((file) => !usesUnloadedMembers(file, library, session))
}

/** Runs `before` and reports its values, then loads and reports each file in turn. */
export function modulesTask(before: string, files: string[], omissions: Partial<Task>): Task {
  const loads = files.map((file) => `@include sassfolio-meta.load-css(${quotedUrl(file)}); ${REPORT_VALUES}`)
  const program = [`${USE_REPORT}; @use "sass:meta" as sassfolio-meta;`, before + REPORT_WITHOUT_LEAVES, ...loads]
  return { program: program.join('\n'), purpose: 'values', ...omissions }
}

/** Whether the entry point may have configured what a module loads. One that is imported cannot have. */
export function configuresModules({ loads }: LoadedLibrary): boolean {
  return loads.every(({ rule }) => rule === 'use')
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
