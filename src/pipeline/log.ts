import type { Diagnostic } from '../model/diagnostic.ts'
import { fails, formatDiagnostic, hasColor } from './report.ts'

/** Where messages for the user go. */
export interface Log {
  note(text: string): void
  /** `root` is the source folder, which their files are relative to. */
  diagnostics(diagnostics: Diagnostic[], root?: string): void
  /** Names the stage that is running, with the seconds that it has taken, until the next message. Without a stage, clears it. */
  progress(stage?: string): void
}

export const silentLog: Log = { note() {}, diagnostics() {}, progress() {} }

const CLEAR_LINE = '\r\x1b[K'

/** Prints to stderr. A quiet log prints only what fails the command: errors, and warnings under `strict`. */
export function terminalLog(
  { quiet = false, strict = false }: { quiet?: boolean; strict?: boolean } = {},
  stream: NodeJS.WriteStream = process.stderr,
): Log {
  const animated = stream.isTTY && !quiet && process.env.TERM !== 'dumb'
  let clock: NodeJS.Timeout | undefined
  function print(text: string): void {
    clearInterval(clock)
    stream.write(`${animated ? CLEAR_LINE : ''}${text}\n`)
  }
  return {
    note(text) {
      if (!quiet) print(text)
    },
    diagnostics(diagnostics, root) {
      const shown = quiet ? diagnostics.filter((diagnostic) => fails(diagnostic, strict)) : diagnostics
      for (const diagnostic of shown) print(formatDiagnostic(diagnostic, { root, color: hasColor(stream) }))
    },
    progress(stage) {
      clearInterval(clock)
      if (!animated) return
      stream.write(`${CLEAR_LINE}${stage ? `${stage}…` : ''}`)
      const started = Date.now()
      const tick = (): void =>
        void stream.write(`${CLEAR_LINE}${stage}… ${Math.round((Date.now() - started) / 1000)} s`)
      if (stage) clock = setInterval(tick, 1000).unref()
    },
  }
}
