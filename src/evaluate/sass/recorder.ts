import type * as Sass from 'sass'
import { programPath, resolveLoad } from '../resolve.ts'
import { syntaxOf } from '../statements.ts'
import { type Failure, type Job, type Note, type Outcome, type Place, pathOf, urlOf } from './job.ts'
import { digest, fileTree, serve } from './sources.ts'

type Functions = Record<string, Sass.CustomFunction<'sync'>>

/** The options that make Sass run a job, and the outcome that they fill in as it does. */
export function recorder(
  sass: typeof Sass,
  job: Job,
  functions: Functions | undefined,
): { options: Sass.StringOptions<'sync'>; outcome: Outcome } {
  const outcome: Outcome = { css: '', notes: [], warnings: [], inputs: { loads: [], digests: {} }, milliseconds: 0 }
  const importer = recordingImporter(job, outcome)
  const options: Sass.StringOptions<'sync'> = {
    url: new URL(urlOf(programPath(job.places))),
    syntax: job.syntax,
    importer,
    importers: [importer],
    functions: { ...functions, ...probeFunctions(sass, outcome) },
    logger: recordingLogger(outcome),
    sourceMap: job.purpose === 'stylesheet',
    verbose: job.purpose === 'stylesheet',
    charset: job.purpose === 'stylesheet',
    alertColor: false,
  }
  return { options, outcome }
}

function recordingImporter(job: Job, { inputs }: Outcome): Sass.Importer<'sync'> {
  const tree = fileTree(job.files)
  return {
    canonicalize(written, context) {
      const url = pathOf(written)
      // Once an importer has looked at the containing URL, Sass no longer remembers its answer.
      const containing = url.startsWith('/') ? undefined : context.containingUrl
      const request = { url, fromImport: context.fromImport, from: containing ? pathOf(containing.href) : programPath(job.places) }
      const found = resolveLoad(request, job.places, tree)
      inputs.loads.push({ request, found })
      if (found.length > 1) throw `It's not clear which file to load: ${found.join(' or ')}.`
      return found[0] ? new URL(urlOf(found[0])) : null
    },
    load(url) {
      const path = pathOf(url.href)
      const { text } = serve(path, job, tree)
      inputs.digests[path] = digest(text)
      return { contents: text, syntax: /\.css$/i.test(path) ? 'css' : syntaxOf(path) }
    },
  }
}

function probeFunctions(sass: typeof Sass, { notes }: Outcome): Functions {
  const probes: Sass.Value[] = []
  const plain = (value: Sass.Value): Note =>
    value instanceof sass.SassString ? value.text : value.asList.toArray().map(plain)
  return {
    'sassfolio-register($probe)': (args) => {
      probes.push(...args)
      return sass.sassNull
    },
    'sassfolio-probes()': () => new sass.SassList(probes.splice(0)),
    'sassfolio-note($parts...)': (args) => {
      notes.push(args.flatMap(plain))
      return sass.sassNull
    },
  }
}

function recordingLogger({ notes, warnings }: Outcome): Sass.Logger {
  return {
    debug(message, { span }) {
      notes.push(['debug', message, pathOf(span.url?.href ?? '')])
    },
    warn(message, details) {
      const deprecation = details.deprecation ? (details.deprecationType?.id ?? 'other') : undefined
      const place = placeOf(details.span) ?? stackPlaces(details.stack)[0]
      warnings.push({ deprecation, message: deprecation ? '' : message, place })
    },
  }
}

export function failureOf(error: unknown): Failure {
  const { sassMessage, sassStack, span, message } = error as Partial<Sass.Exception>
  const trace = stackPlaces(sassStack)
  const place = placeOf(span)
  return { message: sassMessage ?? message ?? String(error), trace: place ? [place, ...trace.slice(1)] : trace }
}

function placeOf(span: Sass.SourceSpan | undefined): Place | undefined {
  return span?.url ? { path: pathOf(span.url.href), line: span.start.line, column: span.start.column } : undefined
}

function stackPlaces(stack = ''): Place[] {
  return [...stack.matchAll(/^(sassfolio:\S+) (\d+):(\d+)/gm)].map(([, url = '', line, column]) => ({
    path: pathOf(url),
    line: Number(line) - 1,
    column: Number(column) - 1,
  }))
}
