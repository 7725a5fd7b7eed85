import type * as Sass from 'sass'
import { compile } from '../../../compiler/compile.ts'
import type { Note, Outcome } from '../../../compiler/job.ts'
import { pathOf, urlOf } from '../../../sass/resolve.ts'
import type { Syntax } from '../../../sass/syntax.ts'
import type { SourceBundle } from '../source-bundle.ts'
import { type FileOptions, Files, PASTE_PATH } from './files.ts'
import { type Configuration, pasteFor, type Route } from './paste.ts'

interface Job extends FileOptions {
  syntax?: Syntax
  /** Receives each call of `sassfolio-tell()`, and ends the compile by returning true. */
  listen?(index: number, value: Sass.Value): boolean
}

type Compiled = Pick<Outcome, 'css' | 'notes' | 'failure'>

const WRONG_ROUTE = /already loaded|not declared with !default/
const MAX_CSS_GROWTH = 10
const BASE_CSS_LIMIT = 2_000_000

/** Runs Sass on the bundle. */
export class Compiler {
  readonly files: Files
  /** The sets of variables that the `forwarded` route failed for. */
  private readonly direct = new Set<string>()
  private readonly sass: typeof Sass
  private readonly bundle: SourceBundle

  constructor(sass: typeof Sass, bundle: SourceBundle) {
    this.sass = sass
    this.bundle = bundle
    this.files = new Files(bundle)
  }

  routeFor(configuration: Configuration): Route {
    return this.direct.has(variablesOf(configuration)) ? 'direct' : 'forwarded'
  }

  /**
   * Compiles the paste, and then `after`, which sees its members and must write no CSS that matters. It throws an error
   * with Sass's message where that fails.
   */
  compile(configuration: Configuration, after: string, job: Job): Compiled & { paste: string } {
    const route = this.routeFor(configuration)
    const paste = pasteFor(this.bundle, configuration, route)
    const { failure, ...compiled } = this.run(`@use "${PASTE_PATH}" as *;\n${after}`, { ...job, paste })
    if (!failure) return { paste, ...compiled }
    if (route === 'direct' || !WRONG_ROUTE.test(failure.message)) throw new Error(failure.message)
    this.direct.add(variablesOf(configuration))
    return this.compile(configuration, after, job)
  }

  run(program: string, job: Job): Compiled {
    const notes: Note[][] = []
    let ended = false
    const tell: Sass.CustomFunction<'sync'> = ([index, value]) => {
      ended = Boolean(index && value && job.listen?.(index.assertNumber().value, value))
      if (ended) throw new Error('The listener has ended the compile.')
      return this.sass.sassNull
    }
    const result = compile(this.sass, {
      source: program,
      url: urlOf(this.files.programPath),
      syntax: job.syntax,
      importer: this.files.importer(job),
      functions: { 'sassfolio-tell($index, $value)': tell },
      notes,
      logger: { debug: ({ text, span }) => notes.push(['debug', text, pathOf(span?.url ?? '')]) },
    })
    if (ended) return { css: '', notes }
    const failed = (message: string): Compiled => ({ css: '', notes, failure: { message, trace: [] } })
    if ('error' in result) return failed(result.error.text)
    // Laying out a stylesheet of any size could hang the page.
    const limit = BASE_CSS_LIMIT + MAX_CSS_GROWTH * this.bundle.cssLength
    return result.css.length > limit ? failed('The CSS is too large to show.') : { css: result.css, notes }
  }
}

function variablesOf(configuration: Configuration): string {
  return JSON.stringify([...configuration.keys()].map(({ id }) => id).sort())
}
