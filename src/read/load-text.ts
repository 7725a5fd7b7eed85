import { readFileSync, statSync } from 'node:fs'
import type { Diagnostic } from '../model/diagnostic.ts'
import { decodeText } from '../support/decode.ts'
import { LIMITS } from '../support/limits.ts'
import { UserError } from '../support/user-error.ts'

export interface Loaded {
  /** Absent where the file cannot be read. */
  text?: string
  transcoded: boolean
  diagnostics: Diagnostic[]
}

/** The text of the file at `location`, which messages call `file`. */
export function loadText(location: string, file: string): Loaded {
  try {
    checkFileSize(statSync(location).size)
    const { text, transcoded, guess } = decodeText(readFileSync(location), file)
    return { text, transcoded, diagnostics: guess ? [guess] : [] }
  } catch (error) {
    const cause = error instanceof UserError ? error.diagnostic : unreadable(error as NodeJS.ErrnoException)
    return { transcoded: false, diagnostics: [{ ...cause, file, line: 1 }] }
  }
}

function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return
  throw new UserError({
    code: 'file-too-large',
    message: `The file has ${(bytes / 2 ** 20).toFixed(1)} MB, and the limit is ${LIMITS.fileBytes / 2 ** 20} MB.`,
    remedy: 'Split it, or leave it out with the `exclude` option.',
  })
}

function unreadable({ code }: NodeJS.ErrnoException): Diagnostic {
  return {
    code: 'unreadable-file',
    severity: 'error',
    message: code === 'ENOENT' ? 'The file is gone, or is a link to nothing.' : `The file cannot be opened (${code}).`,
    remedy: 'Fix it or its permissions, or leave it out with the `exclude` option.',
  }
}
