import type { Diagnostic } from '../model/diagnostic.ts'
import { codeFrame } from '../support/code-frame.ts'
import { UserError } from '../support/user-error.ts'

/** Options as they were found, before they are checked. */
export interface ConfigSource {
  value: unknown
  /** What its paths are relative to. */
  folder: string
  /** Absent for flags and the integration's options. */
  file?: string
  text?: string
  /** Says that the file's encoding had to be guessed. */
  encodingWarning?: Diagnostic
  /** The keys that lead to `value` in the file. */
  within?: string[]
}

export type SourceLocation = Pick<Diagnostic, 'file' | 'line' | 'column' | 'frame'>

export function locationAt(file: string, text: string, offset: number): SourceLocation {
  const before = text.slice(0, offset).split('\n')
  const column = (before.at(-1)?.length ?? 0) + 1
  return { file, line: before.length, column, frame: codeFrame(text, before.length, column) }
}

/**
 * Where an option is written. JavaScript, JSON and YAML all write a key before a colon, so one search serves them.
 * An option that a script computes has no line.
 */
export function locateOption({ file, text, within = [] }: ConfigSource, keys: string[]): SourceLocation {
  if (!file || !text) return { file }
  let offset = 0
  for (const key of [...within, ...keys]) {
    const escaped = key.replace(/[^\w\s]/g, '\\$&')
    const written = new RegExp(`(?<![\\w$'"-])(['"]?)${escaped}\\1[ \\t]*:(?<!^[ \\t]*(?://|#|\\*).*)`, 'gm')
    written.lastIndex = offset
    const match = written.exec(text)
    if (!match) return { file }
    offset = match.index
  }
  return locationAt(file, text, offset)
}

export function unreadable(cause: string, location: SourceLocation, remedy = 'Correct the file.'): UserError {
  return new UserError(
    { code: 'unreadable-config', message: `The config cannot be read: ${cause}`, remedy, ...location },
    2,
  )
}
