import type { ChildProcess } from 'node:child_process'
import type * as Sass from 'sass'
import type { Engine, Message, Request, Result } from './engine.ts'
import { type Functions, probeFunctions } from './probe-functions.ts'
import { Processes } from './processes.ts'

const { subscribe, unsubscribe } = process.getBuiltinModule('node:diagnostics_channel')
const { runInNewContext } = process.getBuiltinModule('node:vm')

/** The `sass` package. A time limit on a script is the one way to interrupt a loop in this thread. */
export function javaScriptEngine(sass: typeof Sass, functions?: Functions): Engine {
  return {
    async compile(request) {
      const compile = (): Sass.CompileResult => sass.compileString(request.source, optionsOf(sass, request, functions))
      try {
        return runInNewContext('compile()', { compile }, { timeout: Math.ceil(request.seconds * 1000) })
      } catch (error) {
        return (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? undefined : failed(error)
      }
    },
    stop: async () => {},
  }
}

/** The `sass-embedded` package, through its own JavaScript. */
export function embeddedEngine(sass: typeof Sass, functions?: Functions): Engine {
  const processes = new Processes()
  let compiler: Promise<Pick<Sass.AsyncCompiler, 'compileStringAsync'>> | undefined

  function adopting<T>(spawn: () => T): T {
    const adopt = (message: unknown): void => processes.add((message as { process: ChildProcess }).process)
    subscribe('child_process', adopt)
    try {
      return spawn()
    } finally {
      unsubscribe('child_process', adopt)
    }
  }

  return {
    stop: () => processes.stop(),
    async compile(request) {
      if (!compiler || processes.isEmpty) {
        // Before 1.70 there is no long-lived compiler, and each compile has a process of its own.
        compiler = sass.initAsyncCompiler ? adopting(sass.initAsyncCompiler) : Promise.resolve(sass)
      }
      const ready = await compiler
      const options = optionsOf(sass, request, functions) as unknown as Sass.StringOptions<'async'>
      const compiled = async (): Promise<Result> => ready.compileStringAsync(request.source, options)
      return processes.within(request.seconds, adopting(compiled).catch(failed))
    },
  }
}

function optionsOf(sass: typeof Sass, request: Request, functions?: Functions): Sass.StringOptions<'sync'> {
  const { url, syntax, sourceMap, charset, logger } = request
  const importer: Sass.FileImporter<'sync'> = {
    findFileUrl(wanted, { fromImport, containingUrl }) {
      const found = request.findFile(wanted, fromImport, containingUrl?.href)
      return found ? new URL(found) : null
    },
  }
  return {
    url: new URL(url),
    syntax,
    sourceMap,
    charset,
    alertColor: false,
    importers: [importer],
    functions: { ...functions, ...probeFunctions(sass, request.notes) },
    logger: logger ? apiLogger(logger) : sass.Logger.silent,
  }
}

function apiLogger({ debug, warn }: NonNullable<Request['logger']>): Sass.Logger {
  return {
    debug: (text, { span }) => debug(messageOf(text, span)),
    warn(text, details) {
      const deprecation = details.deprecation ? (details.deprecationType?.id ?? 'other') : undefined
      warn(messageOf(text, details.span, details.stack), deprecation)
    },
  }
}

function failed(error: unknown): Result {
  const { sassMessage, sassStack, span, message = String(error) } = error as Partial<Sass.Exception>
  return { error: messageOf(sassMessage ?? message.split('\n')[0] ?? '', span, sassStack) }
}

function messageOf(text: string, span: Sass.SourceSpan | undefined, stack?: string): Message {
  return { text, stack, span: span?.url && { url: span.url.href, line: span.start.line, column: span.start.column } }
}
