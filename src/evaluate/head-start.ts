import type { Cache } from '../model/cache.ts'
import type { Options } from '../model/options.ts'
import type { Reading } from '../model/reading.ts'
import type { Compiler } from './compiler.ts'
import { chooseEntry } from './entry.ts'
import { entryTask } from './entry-compile.ts'
import { loadGraph } from './load-graph.ts'
import { loadsAfter } from './program.ts'
import type { Job } from './sass/job.ts'
import { openSession } from './session.ts'
import { adoptEntry, openWorkspace } from './workspace.ts'

/**
 * Starts on the stylesheet of the entry point that a skim of the files suggests, so that Sass works while they are read.
 * The compiler that it gives serves an evaluation of the same files, and has the outcome ready if that asks for it.
 */
export function withHeadStart(skimmed: Reading, options: Options, compiler: Compiler, cache: Cache): Compiler {
  const workspace = openWorkspace(skimmed, options)
  const entry = chooseEntry(workspace, loadGraph(workspace))
  if (!entry.file) return compiler
  adoptEntry(workspace, entry.file)
  const session = openSession(workspace, compiler, cache)
  const task = entryTask(options, loadsAfter(options.prelude, entry.loads))
  if (session.recall('outcome', task)) return compiler

  const outcome = session.compile(task)
  // If the guess is wrong, no one waits for it.
  outcome.catch(() => {})
  const keyOf = ({ purpose, program, places }: Pick<Job, 'purpose' | 'program' | 'places'>): string =>
    JSON.stringify([purpose, program, places])
  const guess = keyOf({ ...task, places: workspace.places })
  return { ...compiler, run: (job) => (keyOf(job) === guess ? outcome : compiler.run(job)) }
}
