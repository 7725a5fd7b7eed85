import type * as Sass from 'sass'
import type { Note, SourceLocation } from './job.ts'
import { probeFunctions } from './probe-functions.ts'

// The one use of Sass's JavaScript API, which `sass` and `sass-embedded` share. The playground runs it in the browser.

export type SassApi = typeof Sass

export interface CompileRequest {
  source: string
  url: string
  syntax?: Sass.Syntax
  sourceMap?: boolean
  charset?: boolean
  /** With a `FileImporter`, Sass reads relative loads from disk by itself. An `Importer` is asked for every load. */
  importer: Sass.FileImporter<'sync'> | Sass.Importer<'sync'>
  /** The project's own, which are asked first. */
  importers?: unknown[]
  functions?: Sass.Options<'sync'>['functions']
  /** Collects what the instrumented files report. */
  notes: Note[][]
  /** Without it, Sass is spared the work of formatting its warnings. */
  logger?: {
    debug(message: SassMessage): void
    warn?(message: SassMessage, deprecation: string | undefined): void
  }
}

export interface SassMessage {
  text: string
  span?: Omit<SourceLocation, 'path'> & { url: string }
  stack?: string
}

export type CompileResult = Pick<Sass.CompileResult, 'css' | 'sourceMap'> | { error: SassMessage }

export function compile(sass: SassApi, request: CompileRequest): CompileResult {
  try {
    return sass.compileString(request.source, sassOptions(sass, request))
  } catch (error) {
    return errorResult(error)
  }
}

/** `compiler` is a long-lived compiler that `sass` made, or `sass` itself. */
export async function compileAsync(
  sass: SassApi,
  compiler: Pick<Sass.AsyncCompiler, 'compileStringAsync'>,
  request: CompileRequest,
): Promise<CompileResult> {
  try {
    // The asynchronous API takes synchronous callbacks too, though its types do not say so.
    const options = sassOptions(sass, request) as unknown as Sass.StringOptions<'async'>
    return await compiler.compileStringAsync(request.source, options)
  } catch (error) {
    return errorResult(error)
  }
}

function sassOptions(sass: SassApi, request: CompileRequest): Sass.StringOptions<'sync'> {
  const { url, syntax, sourceMap, charset, importer, importers = [], functions, notes, logger } = request
  return {
    url: new URL(url),
    syntax,
    sourceMap,
    charset,
    alertColor: false,
    ...(importer.canonicalize && { importer }),
    importers: [...(importers as Sass.Importer<'sync'>[]), importer],
    functions: { ...functions, ...probeFunctions(sass, notes) },
    logger: logger ? sassLogger(logger) : sass.Logger.silent,
  }
}

function sassLogger({ debug, warn }: NonNullable<CompileRequest['logger']>): Sass.Logger {
  return {
    debug: (text, { span }) => debug(messageOf(text, span)),
    warn(text, details) {
      const deprecation = details.deprecation ? (details.deprecationType?.id ?? 'other') : undefined
      warn?.(messageOf(text, details.span, details.stack), deprecation)
    },
  }
}

function errorResult(error: unknown): CompileResult {
  const { sassMessage, sassStack, span, message = String(error) } = error as Partial<Sass.Exception>
  return { error: messageOf(sassMessage ?? message.split('\n')[0] ?? '', span, sassStack) }
}

function messageOf(text: string, span: Sass.SourceSpan | undefined, stack?: string): SassMessage {
  return { text, stack, span: span?.url && { url: span.url.href, line: span.start.line, column: span.start.column } }
}
