import type { SassPackage } from './choose.ts'
import type { SassApi } from './compile.ts'
import { embeddedEngine, javaScriptEngine } from './engines.ts'
import { createFileSnapshotCache } from './file-snapshot.ts'
import type { Callbacks, Job, Outcome } from './job.ts'
import { runJob } from './run-job.ts'
import { createStagingFolder } from './staging.ts'

const { createRequire } = process.getBuiltinModule('node:module')

/** Runs jobs one at a time, so that each has the whole of its time limit. */
export interface JobRunner {
  run(job: Job): Promise<Outcome>
  close(): Promise<void>
}

/** `folder` is an empty one, for the runner's own use. */
export function createJobRunner(sass: SassPackage, folder: string, callbacks: Callbacks = {}): JobRunner {
  const api: SassApi = createRequire(sass.file)(sass.file)
  const engine = sass.name === 'sass' ? javaScriptEngine(api) : embeddedEngine(api)
  // Each purpose has a folder of its own, so that a dev server's next compile rewrites only the edited file.
  const other = createStagingFolder(folder, 'other')
  const staging = {
    stylesheet: createStagingFolder(folder, 'stylesheet'),
    css: createStagingFolder(folder, 'css'),
    values: other,
    examples: other,
  }
  const snapshotFor = createFileSnapshotCache()
  let queue: Promise<unknown> = Promise.resolve()
  let isClosed = false

  async function run(job: Job): Promise<Outcome> {
    if (isClosed) throw new Error('Sass has been stopped.')
    const started = performance.now()
    engine.warmUp?.()
    const staged = staging[job.purpose].stage(job, snapshotFor(job))
    const outcome = await runJob(job, staged, engine, callbacks)
    // A failure with no location is a timeout or a crash, and not a result to cache.
    if (outcome.failure?.trace.length === 0) {
      outcome.inputs.isVolatile = true
      await engine.stop?.()
    }
    return { ...outcome, milliseconds: performance.now() - started }
  }

  return {
    run(job) {
      const outcome = queue.then(() => run(job))
      queue = outcome.catch(() => {})
      return outcome
    },
    async close() {
      isClosed = true
      await engine.stop?.()
    },
  }
}
