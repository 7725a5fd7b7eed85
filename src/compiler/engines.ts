import type { AsyncCompiler } from 'sass'
import { type CompileRequest, type CompileResult, compile, compileAsync, type SassApi } from './compile.ts'
import { ChildProcesses } from './processes.ts'

const { runInNewContext } = process.getBuiltinModule('node:vm')

/** Sass's API cannot cancel a compile, so each package needs its own way to enforce a time limit. */
export interface Engine {
  /** Lets Sass start up while the files of a compile are prepared. */
  warmUp?(): void
  /** Gives nothing for a compile that ran out of time or was stopped. */
  compile(request: CompileRequest, seconds: number): Promise<CompileResult | undefined>
  stop?(): Promise<void>
}

/** The `sass` package runs in this thread, where only a script's time limit can interrupt a loop. */
export function javaScriptEngine(sass: SassApi): Engine {
  return {
    async compile(request, seconds) {
      try {
        return runInNewContext('run()', { run: () => compile(sass, request) }, { timeout: Math.ceil(seconds * 1000) })
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined
        throw error
      }
    },
  }
}

/** The `sass-embedded` package runs in a child process, which is killed. The next compile starts another. */
export function embeddedEngine(sass: SassApi): Engine {
  const processes = new ChildProcesses()
  let compiler: Promise<AsyncCompiler | SassApi> | undefined

  function runningCompiler(): Promise<AsyncCompiler | SassApi> {
    if (!compiler || processes.isEmpty) {
      // Before 1.70 there is no long-lived compiler, and each compile has a process of its own.
      compiler = sass.initAsyncCompiler ? processes.track(sass.initAsyncCompiler) : Promise.resolve(sass)
    }
    return compiler
  }

  return {
    // A failure to start is reported by the compile that follows.
    warmUp: () => void runningCompiler().catch(() => {}),
    async compile(request, seconds) {
      const running = await runningCompiler()
      const work = processes.track(() => compileAsync(sass, running, request))
      const result: CompileResult | undefined = await processes
        .withTimeout(seconds, work)
        .catch(({ message }) => ({ error: { text: message } }))
      // Sass's own errors say where they are. Those of a lost connection speak only of its inner workings.
      const hasCrashed = result && 'error' in result && !result.error.span && processes.isEmpty
      return hasCrashed ? { error: { text: `Sass's process ended before it was done (${result.error.text})` } } : result
    },
    stop: () => processes.kill(),
  }
}
