import type { Failure, Outcome, Task } from '../compiler/job.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { LibraryLoad } from '../model/evaluation.ts'
import type { Options } from '../model/options.ts'
import { countClassRules, cssWriters } from './css-writers.ts'
import type { Entry } from './entry.ts'
import { causeOf, compileWarning, syntaxError, warningSummary } from './failure.ts'
import type { LoadGraph } from './load-graph.ts'
import type { LoadedLibrary } from './loaded-library.ts'
import { mutedFiles } from './mute.ts'
import { missingPrerequisite } from './prerequisite.ts'
import { libraryProgram, loadsAfter, stylesheetProgram } from './program.ts'
import { loadedPaths, type Session } from './session.ts'
import { compileSkippingErrors } from './skip-errors.ts'
import { valuesOf, withReport } from './values.ts'

export interface CompiledEntry {
  /** The one that was compiled in the end. */
  entry: Entry
  library: LoadedLibrary
  /** The Sass that made the CSS. */
  program: string
  task: Task
  outcome: Outcome
  failure?: string
  diagnostics: Diagnostic[]
}

interface Attempt extends Pick<CompiledEntry, 'entry' | 'task' | 'outcome'> {
  loads: LibraryLoad[]
}

/** An example gets these seconds, and this many times what the whole library took, which allows for a slow machine. */
const EXAMPLE_SECONDS = 3
const EXAMPLE_FACTOR = 3

/** One compile gives the CSS, its source map and the values. */
export async function compileEntry(chosen: Entry, graph: LoadGraph, session: Session): Promise<CompiledEntry> {
  const { timeout, prelude } = session.options
  const { entry, loads, task, outcome } = await compileForCss(chosen, graph, session)
  const program = stylesheetProgram(prelude, loads)
  const { failure } = outcome
  const seconds = Math.min(
    timeout,
    EXAMPLE_SECONDS + (failure?.timedOut ? 0 : (EXAMPLE_FACTOR * outcome.milliseconds) / 1000),
  )
  const described = (by: Outcome): Omit<LoadedLibrary, 'compiles' | 'omissions'> => ({
    program: libraryProgram(prelude, loads),
    loads,
    graph,
    seconds,
    files: loadedPaths(by.inputs).map(session.fileOf),
    values: valuesOf(by),
  })

  if (!failure) {
    let muted: ReturnType<typeof mutedFiles> | undefined
    const library: LoadedLibrary = {
      ...described(outcome),
      compiles: true,
      omissions() {
        muted ??= mutedFiles(library, session)
        return muted
      },
    }
    return { entry, library, program, task, outcome, diagnostics: warningSummary(outcome, task, session) }
  }

  const rest = await compileSkippingErrors(
    { program: task.program, purpose: 'values' },
    session,
    failure.timedOut ? seconds : timeout,
  )
  const library = {
    ...described(rest.outcome),
    compiles: false,
    omissions: async () => ({ dropped: rest.task.dropped }),
  }
  const diagnostics = await explain(failure, task, entry, session)
  return { entry, library, program, task, outcome, failure: causeOf(failure, session), diagnostics }
}

function entryTask({ prelude }: Options, loads: LibraryLoad[]): Task {
  return { program: withReport(stylesheetProgram(prelude, loads)), purpose: 'stylesheet' }
}

/** Falls back where bundles do not compile together, and looks further where the entry point leaves its CSS in mixins. */
async function compileForCss(entry: Entry, graph: LoadGraph, session: Session): Promise<Attempt> {
  const attempt = (each: Entry): Promise<Attempt> =>
    compileLoads(each, loadsAfter(session.options.prelude, each.loads), session)
  const first = await attempt(entry)
  const { failure, css } = first.outcome
  if (failure) return entry.fallback && !failure.timedOut ? attempt(entry.fallback) : first
  const classRules = countClassRules(css)
  for (const writer of cssWriters(entry, classRules, graph, session)) {
    const next = await attempt(writer)
    if (countClassRules(next.outcome.css) > classRules) return next
  }
  return first
}

async function compileLoads(entry: Entry, loads: LibraryLoad[], session: Session): Promise<Attempt> {
  const task = entryTask(session.options, loads)
  const outcome = await session.run(task)
  const own = entry.file ? loads.findIndex(({ file }) => file === entry.file) : loads.length - 1
  const first = loads[own]?.rule === 'import' && missingPrerequisite(outcome, task, session)
  const better = first && (await compileLoads(entry, loads.toSpliced(own, 0, first), session))
  return better && !better.outcome.failure ? better : { entry, loads, task, outcome }
}

async function explain(failure: Failure, task: Task, entry: Entry, session: Session): Promise<Diagnostic[]> {
  const file = session.fileOf(failure.trace[0]?.path ?? '')
  if (session.reading.files.some(({ path, unreadable }) => unreadable && path === file)) return []
  return [(await syntaxError(failure, task, session)) ?? compileWarning(failure, task, entry, session)]
}
