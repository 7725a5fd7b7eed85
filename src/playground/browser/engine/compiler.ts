import type * as Sass from 'sass'
import { type Note, pathOf, urlOf } from '../../../compiler/job.ts'
import { probeFunctions } from '../../../compiler/probe-functions.ts'
import type { Syntax } from '../../../evaluate/statements.ts'
import type { SourceBundle } from '../source-bundle.ts'
import { Files, PASTE_PATH, type Serving } from './files.ts'
import { type Configuration, pasteFor, type Route } from './paste.ts'

interface Job extends Serving {
  syntax?: Syntax
  /** Hears each call of `sassfolio-tell()`, and ends the compile by returning true. */
  listen?(index: number, value: Sass.Value): boolean
}

export interface Compiled {
  css: string
  notes: Note[][]
}

const WRONG_ROUTE = /already loaded|not declared with !default/
const GROWTH = 10
const LEAST_ROOM = 2_000_000

/** Runs Sass on the bundle. It throws errors with Sass's message alone. */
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

  /** Compiles the paste, and then `after`, which sees its members and must write no CSS that matters. */
  compile(configuration: Configuration, after: string, job: Job): Compiled & { paste: string } {
    const route = this.routeFor(configuration)
    const paste = pasteFor(this.bundle, configuration, route)
    try {
      return { paste, ...this.run(`@use "${PASTE_PATH}" as *;\n${after}`, { ...job, paste }) }
    } catch (error) {
      if (route === 'direct' || !WRONG_ROUTE.test((error as Error).message)) throw error
      this.direct.add(variablesOf(configuration))
      return this.compile(configuration, after, job)
    }
  }

  run(program: string, job: Job): Compiled {
    const notes: Note[][] = []
    const importer = this.files.importer(job)
    let ended = false
    const tell: Sass.CustomFunction<'sync'> = ([index, value]) => {
      ended = Boolean(index && value && job.listen?.(index.assertNumber().value, value))
      if (ended) throw new Error('All is known.')
      return this.sass.sassNull
    }
    try {
      const { css } = this.sass.compileString(program, {
        url: new URL(urlOf(this.files.programPath)),
        syntax: job.syntax,
        importer,
        importers: [importer],
        functions: { ...probeFunctions(this.sass, notes), 'sassfolio-tell($index, $value)': tell },
        logger: {
          warn() {},
          debug: (message, { span }) => notes.push(['debug', message, pathOf(span.url?.href ?? '')]),
        },
        alertColor: false,
      })
      // Laying out a stylesheet of any size could hang the page.
      if (css.length > LEAST_ROOM + GROWTH * this.bundle.cssLength) throw new Error('The CSS is too large to show.')
      return { css, notes }
    } catch (error) {
      if (ended) return { css: '', notes }
      throw new Error((error as Sass.Exception).sassMessage ?? (error as Error).message)
    }
  }
}

function variablesOf(configuration: Configuration): string {
  return JSON.stringify([...configuration.keys()].map(({ id }) => id).sort())
}
