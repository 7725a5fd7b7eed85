import type { Position } from '../evaluate/positions.ts'
import type { Syntax } from '../evaluate/statements.ts'
import type { LoadRequest, SearchPlaces } from '../sass/resolve.ts'

/** One compile, as plain data that can cross to another thread. Paths are absolute, with `/`. */
export interface Job extends Task {
  /** The library's files, as decoded. Any other is read from disk. */
  files: Record<string, string>
  places: SearchPlaces
  /** The same in all jobs that may share one look at the disk. */
  session: string
  seconds: number
}

/** The part of a job that differs from one compile of a library to the next. */
export interface Task {
  program: string
  syntax?: Syntax
  /**
   * A `stylesheet` has values and a source map too, and a `sketch` is its CSS alone. `examples` watches the variables
   * that an example could change.
   */
  purpose: 'stylesheet' | 'sketch' | 'values' | 'examples'
  /** Files that are served empty. */
  muted?: string[]
  /** By file, where the top-level statements start that are left out. */
  dropped?: Record<string, number[]>
}

/** The arguments of a call of `sassfolio-note()`, or `['debug', message]`. */
export type Note = string | Note[]

export interface Place extends Position {
  path: string
}

export interface Failure {
  message: string
  /** Where it happened, then each call or load that led there. Positions are in the text that Sass was given. */
  trace: Place[]
  timedOut?: true
}

export interface Outcome {
  css: string
  sourceMap?: { paths: string[]; mappings: string }
  failure?: Failure
  notes: Note[][]
  warnings: { deprecation?: string; message: string; place?: Place }[]
  inputs: Inputs
  milliseconds: number
}

/** All that a compile asked of the disk. While the answers stay the same, so does its outcome. */
export interface Inputs {
  loads: { request: LoadRequest; found: string[] }[]
  /** By path, digests of each file as it is written and as it was served. */
  digests: Record<string, [written: string, served: string]>
  /** Whether the outcome hangs on more than these, as when Sass was stopped or crashed. */
  isVolatile?: true
}

/** Sass hands a URL of this scheme to an importer. */
const SCHEME = 'sassfolio://'

export const REPORT_PATH = '/sassfolio-report.scss'

export function urlOf(path: string): string {
  return SCHEME + path.split('/').map(encodeURIComponent).join('/')
}

/** The path of one of our URLs, or any other URL as its author wrote it. */
export function pathOf(url: string): string {
  const path = url.replace(/^(sassfolio|file):(\/\/)?/, '')
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}
