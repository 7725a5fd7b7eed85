import { programPath } from '../sass/resolve.ts'
import type { CompileRequest, SassMessage } from './compile.ts'
import { withStaging } from './custom-importers.ts'
import type { Engine } from './engines.ts'
import type { Callbacks, Failure, Job, Outcome, SourceLocation } from './job.ts'
import type { StagedFiles } from './staging.ts'

type UntimedOutcome = Omit<Outcome, 'milliseconds'>

/** Compiles a job whose files are staged. Every path in the outcome is that of the original file. */
export async function runJob(
  job: Job,
  staged: StagedFiles,
  engine: Engine,
  { functions, importers = [] }: Callbacks,
): Promise<UntimedOutcome> {
  const program = programPath(job.searchPaths)
  const outcome: UntimedOutcome = { css: '', notes: [], warnings: [], inputs: staged.inputs }
  const request: CompileRequest = {
    source: job.program,
    url: staged.urlOf(program),
    syntax: job.syntax,
    sourceMap: job.purpose === 'stylesheet',
    charset: job.purpose === 'stylesheet' || job.purpose === 'css',
    importer: stagingImporter(staged, program),
    importers: withStaging(importers, staged),
    functions: functions as CompileRequest['functions'],
    notes: outcome.notes,
    logger: job.purpose === 'css' ? undefined : recordingLogger(staged, outcome),
  }
  const result = await engine.compile(request, job.seconds)
  if (!result)
    return { ...outcome, failure: { message: 'The compile did not end in time.', trace: [], timedOut: true } }
  if ('error' in result) return { ...outcome, failure: failureOf(result.error, staged) }
  const { css, sourceMap: map } = result
  return { ...outcome, css, sourceMap: map && { paths: map.sources.map(staged.originalPath), mappings: map.mappings } }
}

function stagingImporter(staged: StagedFiles, program: string): CompileRequest['importer'] {
  return {
    findFileUrl(url, { fromImport, containingUrl }) {
      const from = containingUrl ? staged.originalPath(containingUrl.href) : program
      const found = staged.load({ url, fromImport, from })
      // These are Sass's own words for an ambiguous relative load.
      if (found.length > 1) throw new Error(["It's not clear which file to import. Found:", ...found].join('\n  '))
      return found[0] ? new URL(staged.urlOf(found[0])) : null
    },
  }
}

function recordingLogger(staged: StagedFiles, { notes, warnings }: UntimedOutcome): CompileRequest['logger'] {
  return {
    debug(message) {
      notes.push(['debug', message.text, traceOf(message, staged)[0]?.path ?? ''])
    },
    warn(message, deprecation) {
      warnings.push({ deprecation, message: deprecation ? '' : message.text, location: traceOf(message, staged)[0] })
    },
  }
}

function failureOf(error: SassMessage, staged: StagedFiles): Failure {
  if (/stack overflow|call stack size/i.test(error.text)) {
    return { message: 'A function or mixin calls itself without end.', trace: [] }
  }
  return { message: staged.withOriginalPaths(error.text), trace: traceOf(error, staged) }
}

function traceOf({ span, stack = '' }: SassMessage, { originalPath }: StagedFiles): SourceLocation[] {
  const frames = [...stack.matchAll(/^(.+?) (\d+):(\d+) {2}/gm)].map(([, file = '', line, column]) => ({
    path: originalPath(file),
    line: Number(line) - 1,
    column: Number(column) - 1,
  }))
  return span ? [{ path: originalPath(span.url), line: span.line, column: span.column }, ...frames.slice(1)] : frames
}
