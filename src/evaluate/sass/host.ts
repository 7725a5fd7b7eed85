import type { ChildProcess } from 'node:child_process'
import type * as Sass from 'sass'
import type { Job, Outcome } from './job.ts'
import { openMirror } from './mirror.ts'
import type { Functions } from './probe-functions.ts'
import { failureOf, recordingOptions } from './recorder.ts'

const { subscribe, unsubscribe } = process.getBuiltinModule('node:diagnostics_channel')
const { createRequire } = process.getBuiltinModule('node:module')
const { runInNewContext } = process.getBuiltinModule('node:vm')

export interface SassPackage {
  name: 'sass' | 'sass-embedded'
  version: string
  /** Its main file. */
  file: string
}

/** Runs jobs in turn, so that each has the whole of its time limit. */
export interface Host {
  run(job: Job): Promise<Outcome>
  close(): Promise<void>
}

interface Engine {
  /** Gives nothing for a compile that was stopped. */
  compile(job: Job, options: Sass.StringOptions<'sync'>): Promise<Sass.CompileResult | undefined>
  stop(): Promise<void>
}

/** `folder` is an empty one, for the host's own use. */
export function openHost({ name, file }: SassPackage, folder: string, functions?: Record<string, unknown>): Host {
  const sass: typeof Sass = createRequire(file)(file)
  const engine = name === 'sass' ? javaScriptEngine(sass) : nativeEngine(sass)
  // Apart, so that a dev server's next stylesheet finds its files as it left them.
  const [mirror, stylesheetMirror] = [openMirror(folder, 'other'), openMirror(folder, 'stylesheet')]
  let queue: Promise<unknown> = Promise.resolve()
  let isClosed = false

  async function run(job: Job): Promise<Outcome> {
    if (isClosed) throw new Error('Sass has been stopped.')
    const started = performance.now()
    const layout = (job.purpose === 'stylesheet' ? stylesheetMirror : mirror).prepare(job)
    const outcome: Outcome = { css: '', notes: [], warnings: [], inputs: layout.inputs, milliseconds: 0 }
    try {
      const result = await engine.compile(job, recordingOptions(sass, job, layout, outcome, functions as Functions))
      const map = result?.sourceMap
      outcome.css = result?.css ?? ''
      outcome.sourceMap = map && { paths: map.sources.map(layout.realPath), mappings: map.mappings }
      if (!result) outcome.failure = { message: 'The compile did not end in time.', trace: [], timedOut: true }
    } catch (error) {
      outcome.failure = failureOf(error, layout)
    }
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

/** A time limit on a script is the one way to interrupt a loop in this thread. */
function javaScriptEngine(sass: typeof Sass): Engine {
  return {
    async compile({ program, seconds }, options) {
      const compile = (): Sass.CompileResult => sass.compileString(program, options)
      try {
        return runInNewContext('compile()', { compile }, { timeout: Math.ceil(seconds * 1000) })
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined
        throw error
      }
    },
    stop: async () => {},
  }
}

/** sass-embedded cannot cancel a compile, so its process is ended, and the next compile starts another. */
function nativeEngine(sass: typeof Sass): Engine {
  const children = new Set<ChildProcess>()
  let compiler: Promise<Pick<Sass.AsyncCompiler, 'compileStringAsync'>> | undefined
  let giveUp = (): void => {}

  function adopting<T>(spawn: () => T): T {
    const adopt = (message: unknown): void => {
      const child = (message as { process: ChildProcess }).process
      children.add(child)
      child.once('spawn', () => {
        // A crash reaches us as an error. It need not also break a pipe, or print Dart's stack trace.
        child.stdin?.on('error', () => {})
        child.stderr?.removeAllListeners('data').resume()
      })
      child.once('exit', () => {
        if (children.delete(child)) compiler = undefined
      })
    }
    subscribe('child_process', adopt)
    try {
      return spawn()
    } finally {
      unsubscribe('child_process', adopt)
    }
  }

  async function stop(): Promise<void> {
    giveUp()
    compiler = undefined
    const running = [...children]
    children.clear()
    await Promise.all(running.map((child) => new Promise((ended) => child.once('exit', ended).kill('SIGKILL'))))
  }

  return {
    stop,
    async compile({ program, seconds }, options) {
      // Before 1.70 there is no long-lived compiler, and each compile has a process of its own.
      compiler ??= sass.initAsyncCompiler ? adopting(sass.initAsyncCompiler) : Promise.resolve(sass)
      const ready = await compiler
      const stopped = new Promise<undefined>((resolve) => {
        giveUp = () => resolve(undefined)
      })
      const timer = setTimeout(giveUp, seconds * 1000)
      const compiled = async (): Promise<Sass.CompileResult> =>
        ready.compileStringAsync(program, options as unknown as Sass.StringOptions<'async'>)
      const result = await Promise.race([adopting(compiled), stopped]).finally(() => clearTimeout(timer))
      if (!result) await stop()
      return result
    },
  }
}
