import type { Diagnostic } from '../model/diagnostic.ts'
import type { Log } from '../pipeline/log.ts'
import { duration, shownPath } from '../pipeline/report.ts'
import { checkLine, type Summary, sourceLines } from '../pipeline/summary.ts'
import { someOf } from '../support/plural.ts'
import type { Rebuild } from './watch-project.ts'

const NAMED_PATHS = 3

function cause({ paths }: Rebuild): string {
  return paths.length > 0 ? `${someOf(paths.map(shownPath), NAMED_PATHS)} changed. ` : ''
}

/** Lines move with every edit, and that makes no warning new. */
const identity = ({ file, code, message }: Diagnostic): string => `${file}:${code}:${message}`

/** Tells of each build: what changed, how long it took, its errors, and whatever else the build before did not say. */
export function createReporter(log: Log): (rebuild: Rebuild, outcome: string, summary?: Summary) => void {
  let reported = new Set<string>()

  function reportNew(summary: Summary, ofConfig: Diagnostic[]): void {
    const diagnostics = [...ofConfig, ...summary.diagnostics]
    const lines = sourceLines(summary)
    const checked = checkLine(summary, ofConfig)
    for (const line of lines) if (!reported.has(line)) log.note(line)
    log.diagnostics(
      diagnostics.filter((each) => each.severity === 'error' || !reported.has(identity(each))),
      summary.root,
    )
    if (!reported.has(checked)) log.note(checked)
    reported = new Set([...lines, checked, ...diagnostics.map(identity)])
  }

  return (rebuild, outcome, summary) => {
    if (summary) reportNew(summary, rebuild.config.diagnostics)
    log.note(`${cause(rebuild)}${outcome} (${duration(Date.now() - rebuild.started)})`)
  }
}
