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
