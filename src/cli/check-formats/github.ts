import path from 'node:path'
import type { CheckResult } from '../../model/check.ts'
import type { Diagnostic } from '../../model/diagnostic.ts'
import { storedPath } from '../../support/paths.ts'
import { summaryLine } from './summary.ts'

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' }

/** Workflow commands, which GitHub Actions shows as annotations. `root` is the source folder. */
export function githubReport(result: CheckResult, root: string, cwd: string, shown = result.diagnostics): string {
  return [...shown.map((diagnostic) => annotation(diagnostic, root, cwd)), summaryLine(result), ''].join('\n')
}

export function annotation(
  { severity, code, message, remedy, file, line, column }: Diagnostic,
  root: string,
  cwd: string,
): string {
  const shown = file && storedPath(cwd, path.resolve(root, file))
  const properties = Object.entries({ file: shown, line, col: column, title: code })
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`)
  const text = [message, remedy].filter(Boolean).join('\n')
  return `::${COMMANDS[severity]} ${properties.join(',')}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`
}
