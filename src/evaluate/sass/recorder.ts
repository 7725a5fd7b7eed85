import type * as Sass from 'sass'
import { programPath } from '../resolve.ts'
import { type Failure, type Job, type Outcome, type Place, pathOf } from './job.ts'
import type { Layout } from './mirror.ts'
import { type Functions, probeFunctions } from './probe-functions.ts'

/** The options that make Sass run a job, and that fill in `outcome` as it does. */
export function recordingOptions(
  sass: typeof Sass,
  job: Job,
  layout: Layout,
  outcome: Outcome,
  functions: Functions | undefined,
): Sass.StringOptions<'sync'> {
  const importer = importerFor(job, layout)
  return {
    url: layout.urlOf(programPath(job.places)),
    syntax: job.syntax,
    importers: [importer],
    functions: { ...functions, ...probeFunctions(sass, outcome.notes) },
    logger: recordingLogger(layout, outcome),
    sourceMap: job.purpose === 'stylesheet' && !job.isUnmapped,
    charset: job.purpose === 'stylesheet',
    alertColor: false,
  }
}

function importerFor(job: Job, layout: Layout): Sass.FileImporter<'sync'> {
  return {
    findFileUrl(url, { fromImport, containingUrl }) {
      const from = containingUrl ? layout.realPath(containingUrl.href) : programPath(job.places)
      const [path] = layout.follow({ url: pathOf(url), fromImport, from })
      return path ? layout.urlOf(path) : null
    },
  }
}

function recordingLogger(layout: Layout, { notes, warnings }: Outcome): Sass.Logger {
  return {
    debug(message, { span }) {
      notes.push(['debug', message, placeOf(span, layout)?.path ?? ''])
    },
    warn(message, details) {
      const deprecation = details.deprecation ? (details.deprecationType?.id ?? 'other') : undefined
      const place = placeOf(details.span, layout) ?? stackPlaces(details.stack, layout)[0]
      warnings.push({ deprecation, message: deprecation ? '' : message, place })
    },
  }
}

export function failureOf(error: unknown, layout: Layout): Failure {
  const { sassMessage, sassStack, span, message = String(error) } = error as Partial<Sass.Exception>
  if (/stack overflow|call stack size/i.test(sassMessage ?? message)) {
    return { message: 'A function or mixin calls itself without end.', trace: [] }
  }
  const trace = stackPlaces(sassStack, layout)
  const place = placeOf(span, layout)
  return {
    message: layout.unmirrored(sassMessage ?? message.split('\n')[0] ?? ''),
    trace: place ? [place, ...trace.slice(1)] : trace,
  }
}

function placeOf(span: Sass.SourceSpan | undefined, layout: Layout): Place | undefined {
  return span?.url
    ? { path: layout.realPath(span.url.href), line: span.start.line, column: span.start.column }
    : undefined
}

function stackPlaces(stack: string | undefined, layout: Layout): Place[] {
  return [...(stack ?? '').matchAll(/^(.+?) (\d+):(\d+) {2}/gm)].map(([, location = '', line, column]) => ({
    path: layout.realPath(location),
    line: Number(line) - 1,
    column: Number(column) - 1,
  }))
}
