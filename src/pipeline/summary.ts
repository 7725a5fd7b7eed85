import path from 'node:path'
import { RULE_LEVELS } from '../config/rule-levels.ts'
import type { CheckResult } from '../model/check.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Library } from '../model/library.ts'
import { formatCount } from '../support/plural.ts'
import { foundDemosLine } from './demo-summary.ts'
import type { Log } from './log.ts'
import { countOf, exitStatus, shownPath } from './report.ts'

/** All that a build tells the user, as plain data, so that a build with nothing to do can say it again. */
export interface Summary {
  /** The source folder. */
  root: string
  entry: Library['entry']
  /** What went wrong in making the site. */
  diagnostics: Diagnostic[]
  /** The warnings and errors of `check`'s other rules. */
  findings: Diagnostic[]
  coverage: number
  foundDemos?: string
}

/** A broken example leaves a gap in the site, so it is more than a finding, unless it is only worth a note. */
function isFinding({ code, severity }: Diagnostic): boolean {
  const isRule = Object.hasOwn(RULE_LEVELS, code) || code.includes('/')
  return isRule && (code !== 'broken-example' || severity === 'info')
}

export function summarize(root: string, library: Library, checked: CheckResult, later: Diagnostic[] = []): Summary {
  return {
    root,
    entry: library.entry,
    diagnostics: [...checked.diagnostics.filter((each) => !isFinding(each)), ...later],
    findings: checked.diagnostics.filter((each) => isFinding(each) && each.severity !== 'info'),
    coverage: checked.coverage.percent,
    foundDemos: foundDemosLine(library),
  }
}

export function statusOf({ diagnostics, findings }: Summary, strict: boolean): 0 | 1 {
  return exitStatus([...diagnostics, ...findings], strict)
}

export function entryLine({ root, entry }: Summary): string | undefined {
  if (!entry) return undefined
  return `Entry point: ${entry.file ? shownPath(path.resolve(root, entry.file)) : 'none'} (${entry.reason.replace(/\.$/, '')})`
}

export function checkLine({ diagnostics, findings, coverage }: Summary): string {
  const all = [...diagnostics.filter(({ code }) => code === 'broken-example'), ...findings]
  const counts = (['error', 'warning'] as const)
    .filter((severity) => countOf(all, severity) > 0)
    .map((severity) => formatCount(countOf(all, severity), severity))
  const advice = counts.length > 0 ? ' `sassfolio check` lists them.' : ''
  return `Check: ${counts.join(', ') || 'no warnings'}; ${coverage}% of public members documented.${advice}`
}

/** Findings are printed in full only where they fail the command. */
export function printSummary(summary: Summary, strict: boolean, log: Log): void {
  const entry = entryLine(summary)
  if (entry) log.note(entry)
  if (summary.foundDemos) log.note(summary.foundDemos)
  const failing = summary.findings.filter((finding) => exitStatus([finding], strict) !== 0)
  log.diagnostics([...summary.diagnostics, ...failing], summary.root)
  log.note(checkLine(summary))
}
