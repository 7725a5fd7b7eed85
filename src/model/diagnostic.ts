export type Severity = 'error' | 'warning' | 'info'

export interface Diagnostic {
  /** Stable and in kebab case. */
  code: string
  severity: Severity
  /** The cause. */
  message: string
  /** What to do about it. */
  remedy?: string
  /** Relative to the source folder, with `/`. Markdown files are too: `../content/tag.md`. */
  file?: string
  line?: number
  column?: number
  frame?: string
}

/** Stops a command with a message for the user in place of a stack trace. Status 2 is a wrong call. */
export class Refusal extends Error {
  readonly diagnostic: Diagnostic
  readonly status: 1 | 2

  /** No source folder may be known yet, so `file` is absolute here. */
  constructor(diagnostic: Omit<Diagnostic, 'severity'>, status: 1 | 2 = 1) {
    super([diagnostic.message, diagnostic.remedy].filter(Boolean).join(' '))
    this.diagnostic = { ...diagnostic, severity: 'error' }
    this.status = status
  }
}

const FRAME_WIDTH = 120

/** The lines around `line`, numbered, with a caret under `column`. Long lines are cut around the column. */
export function codeFrame(text: string | string[], line: number, column?: number): string {
  const first = Math.max(1, line - 2)
  const lines = (typeof text === 'string' ? text.split('\n', line + 1) : text).slice(first - 1, line + 1)
  const gutter = String(first + lines.length - 1).length
  const offset = column && column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0
  return lines
    .flatMap((content, index) => {
      const number = first + index
      const shown = content.slice(offset, offset + FRAME_WIDTH).replaceAll('\t', ' ')
      const row = `${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${shown}`.trimEnd()
      if (number !== line || !column) return [row]
      return [row, `  ${' '.repeat(gutter)} | ${' '.repeat(column - offset - 1)}^`]
    })
    .join('\n')
}
