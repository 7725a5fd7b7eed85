import type { Diagnostic } from '../model/diagnostic.ts'
import type { Log } from '../pipeline/log.ts'
import { duration, shownPath } from '../pipeline/report.ts'
import { checkLine, entryLine, type Summary } from '../pipeline/summary.ts'
import type { Round } from './follow.ts'

const NAMED_PATHS = 3

function cause({ paths }: Round): string {
  if (paths.length === 0) return ''
  const more = paths.length > NAMED_PATHS ? ` and ${paths.length - NAMED_PATHS} more` : ''
  return `${paths
    .slice(0, NAMED_PATHS)
    .map((each) => shownPath(each))
    .join(', ')}${more} changed. `
}

/** Lines move with every edit, and that makes no warning new. */
const identity = ({ file, code, message }: Diagnostic): string => `${file}:${code}:${message}`

/** Tells of each build: what changed, how long it took, its errors, and whatever else the build before did not say. */
export function announcer(log: Log): (round: Round, outcome: string, summary?: Summary) => void {
  let said = new Set<string>()

  function tellNews(summary: Summary, diagnostics: Diagnostic[]): void {
    const entry = entryLine(summary) ?? ''
    const checked = checkLine(summary)
    if (entry && !said.has(entry)) log.note(entry)
    log.diagnostics(
      diagnostics.filter((each) => each.severity === 'error' || !said.has(identity(each))),
      summary.root,
    )
    if (!said.has(checked)) log.note(checked)
    said = new Set([entry, checked, ...diagnostics.map(identity)])
  }

  return (round, outcome, summary) => {
    if (summary) tellNews(summary, [...round.config.diagnostics, ...summary.diagnostics])
    log.note(`${cause(round)}${outcome} (${duration(Date.now() - round.started)})`)
  }
}
