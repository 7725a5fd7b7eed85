import { programPath } from '../sass/resolve.ts'
import type { Message, Request, Result } from './engine.ts'
import { type Failure, type Job, type Outcome, type Place, pathOf } from './job.ts'
import type { Layout } from './mirror.ts'

/** The request that makes Sass run a job, and that fills in `outcome` as it does. */
export function requestFor(job: Job, layout: Layout, outcome: Outcome): Request {
  const program = programPath(job.places)
  return {
    source: job.program,
    url: layout.urlOf(program),
    syntax: job.syntax ?? 'scss',
    sourceMap: job.purpose === 'stylesheet',
    charset: job.purpose === 'stylesheet' || job.purpose === 'sketch',
    seconds: job.seconds,
    notes: outcome.notes,
    findFile(url, fromImport, containingUrl) {
      const from = containingUrl ? layout.realPath(containingUrl) : program
      const [path] = layout.follow({ url: pathOf(url), fromImport, from })
      return path && layout.urlOf(path)
    },
    logger: job.purpose === 'sketch' ? undefined : recordingLogger(layout, outcome),
  }
}

function recordingLogger(layout: Layout, { notes, warnings }: Outcome): Request['logger'] {
  return {
    debug(message) {
      notes.push(['debug', message.text, traceOf(message, layout)[0]?.path ?? ''])
    },
    warn(message, deprecation) {
      warnings.push({ deprecation, message: deprecation ? '' : message.text, place: traceOf(message, layout)[0] })
    },
  }
}

/** What the end of a compile adds to its outcome. */
export function endingOf(result: Result | undefined, layout: Layout): Partial<Outcome> {
  if (!result) return { failure: { message: 'The compile did not end in time.', trace: [], timedOut: true } }
  if ('error' in result) return { failure: failureOf(result.error, layout) }
  const { css, sourceMap: map } = result
  return { css, sourceMap: map && { paths: map.sources.map(layout.realPath), mappings: map.mappings } }
}

function failureOf(error: Message, layout: Layout): Failure {
  if (/stack overflow|call stack size/i.test(error.text)) {
    return { message: 'A function or mixin calls itself without end.', trace: [] }
  }
  return { message: layout.unmirrored(error.text), trace: traceOf(error, layout) }
}

function traceOf({ span, stack = '' }: Message, layout: Layout): Place[] {
  const places = [...stack.matchAll(/^(.+?) (\d+):(\d+) {2}/gm)].map(([, location = '', line, column]) => ({
    path: layout.realPath(location),
    line: Number(line) - 1,
    column: Number(column) - 1,
  }))
  return span ? [{ path: layout.realPath(span.url), line: span.line, column: span.column }, ...places.slice(1)] : places
}
