import type { Failure, Outcome, Task } from '../compiler/job.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { LibraryLoad } from '../model/evaluation.ts'
import type { Options } from '../model/options.ts'
import type { Entry } from './entry.ts'
import { causeOf, compileWarning, syntaxError, warningSummary } from './failure.ts'
import type { LoadGraph } from './load-graph.ts'
import type { LoadedLibrary } from './loaded-library.ts'
import { mutedFiles } from './mute.ts'
import { missingPrerequisite } from './prerequisite.ts'
import { libraryProgram, loadsAfter } from './program.ts'
import { loadedPaths, type Session } from './session.ts'
import { compileSkippingErrors } from './skip-errors.ts'
import { valuesOf, withReport } from './values.ts'

export interface CompiledEntry {
  library: LoadedLibrary
  task: Task
  outcome: Outcome
  failure?: string
  diagnostics: Diagnostic[]
}

interface Attempt extends Pick<CompiledEntry, 'task' | 'outcome'> {
  loads: LibraryLoad[]
  program: string
}

/** An example gets these seconds, and this many times what the whole library took, which allows for a slow machine. */
const EXAMPLE_SECONDS = 3
const EXAMPLE_FACTOR = 3

/** One compile gives the CSS, its source map and the values. */
export async function compileEntry(entry: Entry, graph: LoadGraph, session: Session): Promise<CompiledEntry> {
  const { timeout } = session.options
  const { loads, program, task, outcome } = await compileLoads(
    loadsAfter(session.options.prelude, entry.loads),
    session,
  )
  const { failure } = outcome
  const seconds = Math.min(
    timeout,
    EXAMPLE_SECONDS + (failure?.timedOut ? 0 : (EXAMPLE_FACTOR * outcome.milliseconds) / 1000),
  )
  const described = (by: Outcome): Omit<LoadedLibrary, 'compiles' | 'omissions'> => ({
    program,
    loads,
    graph,
    seconds,
    files: loadedPaths(by.inputs).map(session.fileOf),
    values: valuesOf(by),
  })

  if (!failure) {
    let muted: Promise<string[]> | undefined
    const library: LoadedLibrary = {
      ...described(outcome),
      compiles: true,
      async omissions() {
        muted ??= mutedFiles(library, session)
        return { muted: await muted }
      },
    }
    return { library, task, outcome, diagnostics: warningSummary(outcome, task, session) }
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
  return { library, task, outcome, failure: causeOf(failure, session), diagnostics }
}

export function entryTask({ prelude }: Options, loads: LibraryLoad[]): Task {
  return { program: withReport(libraryProgram(prelude, loads)), purpose: 'stylesheet' }
}

async function compileLoads(loads: LibraryLoad[], session: Session): Promise<Attempt> {
  const program = libraryProgram(session.options.prelude, loads)
  const task = entryTask(session.options, loads)
  const outcome = await session.run(task)
  const last = loads.at(-1)
  const first = last?.rule === 'import' && missingPrerequisite(outcome, task, session)
  const better = first && (await compileLoads([...loads.slice(0, -1), first, last], session))
  return better && !better.outcome.failure ? better : { loads, program, task, outcome }
}

async function explain(failure: Failure, task: Task, entry: Entry, session: Session): Promise<Diagnostic[]> {
  const file = session.fileOf(failure.trace[0]?.path ?? '')
  if (session.reading.files.some(({ path, unreadable }) => unreadable && path === file)) return []
  return [(await syntaxError(failure, task, session)) ?? compileWarning(failure, task, entry, session)]
}
