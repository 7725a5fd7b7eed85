import { checkOutputFolder } from '../output/folder.ts'
import { unchangedBuild } from '../pipeline/fingerprint.ts'
import { duration, shownPath } from '../pipeline/report.ts'
import { printSummary, statusOf } from '../pipeline/summary.ts'
import { type OpenLog, openProject } from './project.ts'
import type { BuildOptions, BuildResult } from './types.ts'

export async function build({ force, ...request }: BuildOptions, openLog?: OpenLog): Promise<BuildResult> {
  const { options, log, diagnostics } = await openProject(request, openLog)
  checkOutputFolder(options)
  const unchanged = unchangedBuild(options)
  const { summary, outcome } = unchanged
    ? { summary: unchanged, outcome: `Nothing changed; ${shownPath(options.out)} is up to date` }
    : await (await import('../pipeline/build-folder.ts')).buildFolder(options, { force, log })
  printSummary(summary, options.strict, log, diagnostics)
  log.note(`${outcome} (${duration(performance.now())})`)
  return {
    ok: statusOf(summary, options.strict) === 0,
    out: options.out,
    diagnostics: [...diagnostics, ...summary.diagnostics, ...summary.findings],
  }
}
