import type { Syntax } from '../evaluate/statements.ts'
import type { Note } from './job.ts'

/** One way to run Sass. */
export interface Engine {
  /** Says that a compile is on its way, so that Sass can start up meanwhile. */
  wake?(): void
  /** Gives nothing for a compile that was stopped. */
  compile(request: Request): Promise<Result | undefined>
  stop(): Promise<void>
}

/** A compile, and the answers to what Sass asks on the way. */
export interface Request {
  source: string
  url: string
  syntax: Syntax
  sourceMap: boolean
  charset: boolean
  seconds: number
  /** Takes what the probes report. */
  notes: Note[][]
  /** The `file:` URL for a load that is not relative. */
  findFile(url: string, fromImport: boolean, containingUrl: string | undefined): string | undefined
  /** Without it, Sass is spared the work of wording its warnings. */
  logger?: {
    debug(message: Message): void
    warn(message: Message, deprecation: string | undefined): void
  }
}

export interface Message {
  text: string
  span?: { url: string; line: number; column: number }
  stack?: string
}

export type Result = { css: string; sourceMap?: { sources: string[]; mappings: string } } | { error: Message }
