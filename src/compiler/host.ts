import { embeddedEngine, javaScriptEngine } from './api-engine.ts'
import { directEngine } from './direct-engine.ts'
import type { Engine } from './engine.ts'
import type { Job, Outcome } from './job.ts'
import { looker } from './look.ts'
import { openMirror } from './mirror.ts'
import type { Functions } from './probe-functions.ts'
import { PROTOCOL_VERSIONS } from './protocol.ts'
import { endingOf, requestFor } from './recorder.ts'

const { createRequire } = process.getBuiltinModule('node:module')

export interface SassPackage {
  name: 'sass' | 'sass-embedded'
  version: string
  /** Its main file. */
  file: string
  /** The version of the protocol that sass-embedded's compiler speaks. */
  protocol?: string
}

/** Runs jobs in turn, so that each has the whole of its time limit. */
export interface Host {
  run(job: Job): Promise<Outcome>
  close(): Promise<void>
}

/** `folder` is an empty one, for the host's own use. */
export function openHost(sass: SassPackage, folder: string, functions?: Record<string, unknown>): Host {
  const engine = engineFor(sass, functions as Functions | undefined)
  // Apart, so that a dev server's next stylesheet or sketch finds its files as it left them.
  const other = openMirror(folder, 'other')
  const mirrors = {
    stylesheet: openMirror(folder, 'stylesheet'),
    sketch: openMirror(folder, 'sketch'),
    values: other,
    examples: other,
  }
  const lookFor = looker()
  let queue: Promise<unknown> = Promise.resolve()
  let isClosed = false

  async function run(job: Job): Promise<Outcome> {
    if (isClosed) throw new Error('Sass has been stopped.')
    const started = performance.now()
    engine.wake?.()
    const layout = mirrors[job.purpose].prepare(job, lookFor(job))
    const outcome: Outcome = { css: '', notes: [], warnings: [], inputs: layout.inputs, milliseconds: 0 }
    Object.assign(outcome, endingOf(await engine.compile(requestFor(job, layout, outcome)), layout))
    if (outcome.failure?.trace.length === 0) {
      outcome.inputs.isVolatile = true
      await engine.stop()
    }
    return { ...outcome, milliseconds: performance.now() - started }
  }

  return {
    run(job) {
      const outcome = queue.then(() => run(job))
      queue = outcome.catch(() => {})
      return outcome
    },
    close() {
      isClosed = true
      return engine.stop()
    },
  }
}

function engineFor(sass: SassPackage, functions: Functions | undefined): Engine {
  const command = functions ? undefined : compilerCommand(sass)
  if (command) return directEngine(command)
  const api = createRequire(sass.file)(sass.file)
  return sass.name === 'sass' ? javaScriptEngine(api, functions) : embeddedEngine(api, functions)
}

/** The package says this in a file that it does not export. Where that has moved, its API still serves. */
function compilerCommand({ file, protocol = '' }: SassPackage): string[] | undefined {
  if (!PROTOCOL_VERSIONS.test(protocol)) return undefined
  try {
    const command: unknown = createRequire(file)('./src/compiler-path.js').compilerCommand
    // A batch file would need a shell.
    return Array.isArray(command) && !/\.(bat|cmd)$/i.test(command[0]) ? command : undefined
  } catch {
    return undefined
  }
}
