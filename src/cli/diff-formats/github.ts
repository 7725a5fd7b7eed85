import { existsSync } from 'node:fs'
import path from 'node:path'
import { type FoldedChange, foldChanges } from '../../diff/fold.ts'
import type { Diagnostic } from '../../model/diagnostic.ts'
import type { Diff } from '../../model/diff.ts'
import { someOf } from '../../support/plural.ts'
import { annotation } from '../check-formats/github.ts'
import { diagnosticOfUse, summaryLine, usageLine } from './summary.ts'

const MAX_FOLLOWERS = 8

/** The line of what was removed is that of the old version, and so points at nothing in the new. */
function diagnosticOf({ change, followers }: FoldedChange, root: string | undefined): Diagnostic {
  const { impact, message, file, line } = change
  const isOnDisk = root && file && existsSync(path.join(root, file))
  const labels = followers.map(({ label }) => label)
  return {
    code: `${impact} change`,
    severity: impact === 'breaking' ? 'warning' : 'info',
    message,
    remedy: labels.length > 0 ? `Also changes ${someOf(labels, MAX_FOLLOWERS)}.` : undefined,
    ...(isOnDisk && { file: path.join(root, file), line: change.change === 'removed' ? undefined : line }),
  }
}

/** GitHub shows only a few annotations of each level, so additions get none, and with `--usage` only the uses do. */
export function githubReport(diff: Diff, root: string | undefined, cwd: string): string {
  const { changes, uses, versionCheck } = diff
  const folded = [...foldChanges(changes).values()].flat().filter(({ change }) => change.change !== 'added')
  const diagnostics: Diagnostic[] = uses ? uses.map(diagnosticOfUse) : folded.map((each) => diagnosticOf(each, root))
  if (versionCheck?.passes === false)
    diagnostics.unshift({ code: 'version-too-low', severity: 'error', message: versionCheck.message })
  const summary = [summaryLine(diff), ...(uses ? [usageLine(uses)] : [])].map((line) => line.replace(/\s/g, ' '))
  return [...diagnostics.map((each) => annotation(each, cwd, cwd)), ...summary, ''].join('\n')
}
