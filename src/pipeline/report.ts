import path from 'node:path'
import { styleText } from 'node:util'
import type { Diagnostic, Severity } from '../model/diagnostic.ts'
import { UserError } from '../support/user-error.ts'

export interface ReportStyle {
  /** What a diagnostic's `file` is relative to, unless it is absolute. */
  root?: string
  color?: boolean
}

const COLORS = { error: 'red', warning: 'yellow', info: 'cyan' } as const

/** A path as the user would type it. */
export function shownPath(file: string): string {
  const relative = path.relative(process.cwd(), file) || '.'
  return relative.length < file.length ? relative : file
}

/** `85 ms`, `1.42 s` */
export function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(2)} s`
}

/** A library's text must not move the cursor or retitle the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')

/** `file:line:column: severity: message [code]`, then the code frame and the remedy. */
export function formatDiagnostic(diagnostic: Diagnostic, { root = '', color }: ReportStyle = {}): string {
  const { file, line, column, severity, message, code, frame, remedy } = diagnostic
  const paint = (style: Parameters<typeof styleText>[0], text: string): string =>
    color ? styleText(style, text) : text
  const location = file && [shownPath(path.resolve(root, file)), line, line && column].filter(Boolean).join(':')
  const prefix = location ? `${paint('bold', printable(location))}: ` : ''
  const head = `${prefix}${paint(COLORS[severity], severity)}: ${printable(message)} ${paint('dim', `[${code}]`)}`
  const details = [frame, remedy].flatMap((text) => (text ? printable(text).split('\n') : []))
  return [head, ...details.map((detail) => `  ${detail}`)].join('\n')
}

export function hasColor(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY && stream.hasColors())
}

export function countOf(diagnostics: Diagnostic[], severity: Severity): number {
  return diagnostics.filter((diagnostic) => diagnostic.severity === severity).length
}

/** Errors fail a command, and so do warnings under `strict`. */
export function fails({ severity }: Diagnostic, strict: boolean): boolean {
  return severity === 'error' || (strict && severity === 'warning')
}

export function exitStatus(diagnostics: Diagnostic[], strict: boolean): 0 | 1 {
  return diagnostics.some((diagnostic) => fails(diagnostic, strict)) ? 1 : 0
}

const SYSTEM_REMEDIES: Record<string, string> = {
  EACCES: 'Check the permissions of that path.',
  EPERM: 'Check the permissions of that path.',
  EROFS: 'Choose a folder that can be written.',
  ENOSPC: 'Free some space and run the command again.',
  EMFILE: 'Raise the limit on open files (ulimit -n).',
}

/** Whatever was thrown, as something to show to the user. */
export function diagnosticOf(thrown: unknown): Diagnostic {
  if (thrown instanceof UserError) return thrown.diagnostic
  const error: NodeJS.ErrnoException = thrown instanceof Error ? thrown : new Error(String(thrown))
  if (error.syscall) {
    return { code: 'system', severity: 'error', message: error.message, remedy: SYSTEM_REMEDIES[error.code ?? ''] }
  }
  return {
    code: 'internal',
    severity: 'error',
    message: (process.env.SASSFOLIO_DEBUG && error.stack) || error.message,
    remedy: 'This is a bug in Sassfolio. Run again with SASSFOLIO_DEBUG=1 and report what it prints.',
  }
}
