import type { Options } from '../model/options.ts'
import type { LoadRequest, SearchPaths } from '../sass/resolve.ts'
import type { Position } from '../sass/source-text.ts'
import type { Syntax } from '../sass/syntax.ts'

/** One compile, as plain data that can cross to another thread. Paths are absolute, with `/`. */
export interface Job extends Task {
  /** The library's files, as decoded. Any other is read from disk. */
  files: Record<string, string>
  searchPaths: SearchPaths
  /** The same in all jobs that may share one snapshot of the disk. */
  session: string
  seconds: number
}

/** The project's own code that Sass calls. It cannot cross to another thread. */
export type Callbacks = Pick<Options, 'functions' | 'importers'>

/** The part of a job that differs from one compile of a library to the next. */
export interface Task {
  program: string
  syntax?: Syntax
  /**
   * A `stylesheet` has values and a source map too, and `css` is its CSS alone. `examples` watches the variables
   * that an example could change.
   */
  purpose: 'stylesheet' | 'css' | 'values' | 'examples'
  /** Files that Sass is given as empty, to spare it the work. */
  muted?: string[]
  /** Files that Sass is given without their top-level style rules, to the same end. */
  withoutRules?: string[]
  /** By file: variables that are set as it ends, to the values that the muted files would have given them. */
  presets?: Record<string, [name: string, value: string][]>
  /** By file, where the top-level statements start that are left out. */
  dropped?: Record<string, number[]>
}

/** The arguments of a call of `sassfolio-note()`, or `['debug', message, path]`. */
export type Note = string | Note[]

export interface SourceLocation extends Position {
  path: string
}

export interface Failure {
  message: string
  /** Where it happened, then each call or load that led there. Positions are in the text that Sass was given. */
  trace: SourceLocation[]
  timedOut?: true
}

export interface Outcome {
  css: string
  sourceMap?: { paths: string[]; mappings: string }
  failure?: Failure
  notes: Note[][]
  warnings: { deprecation?: string; message: string; location?: SourceLocation }[]
  inputs: Inputs
  milliseconds: number
}

export interface ResolvedLoad {
  request: LoadRequest
  found: string[]
}

/** All that a compile read from the disk. While these stay the same, so does its outcome. */
export interface Inputs {
  loads: ResolvedLoad[]
  /** By path, digests of each file as it is written and as Sass was given it. */
  digests: Record<string, [written: string, instrumented: string]>
  /** Whether the outcome depends on more than these, as when Sass was stopped or crashed. */
  isVolatile?: true
}

export const REPORT_PATH = '/sassfolio-report.scss'
