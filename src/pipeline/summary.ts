import path from 'node:path'
import { RULE_LEVELS } from '../config/rule-levels.ts'
import type { CheckResult } from '../model/check.ts'
import type { DemoOrigin } from '../model/demo.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Evaluation } from '../model/evaluation.ts'
import type { Library } from '../model/library.ts'
import type { Options } from '../model/options.ts'
import type { Outline } from '../model/outline.ts'
import type { Reading } from '../model/reading.ts'
import { formatCount, plural } from '../support/plural.ts'
import { foundDemosLine } from './demo-summary.ts'
import type { Log } from './log.ts'
import { countOf, exitStatus, fails, shownPath } from './report.ts'

/** All that a build tells the user, as plain data, so that a build with nothing to do can say it again. */
export interface Summary {
  /** The source folder. */
  root: string
  /** Why that is the source, where none was given. */
  sourceReason?: string
  entry: Library['entry']
  /** `sass-embedded 1.109.0` */
  sass?: string
  /** Why a library that compiles gives no CSS. */
  noCss?: string
  /** Only where a site was made. */
  counts?: { components: number; classes: number; demos: DemoOrigin[] }
  /** What went wrong in making the site. */
  diagnostics: Diagnostic[]
  /** The warnings and errors of `check`'s other rules. */
  findings: Diagnostic[]
  /** Absent where there is no public member. */
  coverage?: number
  foundDemos?: string
}

interface Stages {
  reading: Reading
  evaluation: Evaluation
  options: Options
  library: Library
  outline?: Outline
}

const ORIGINS: DemoOrigin[] = ['written', 'found', 'generated']

/** A broken example leaves a gap in the site, so it is more than a finding, unless it is only worth a note. */
function isFinding({ code, severity }: Diagnostic): boolean {
  const isRule = Object.hasOwn(RULE_LEVELS, code) || code.includes('/')
  return isRule && (code !== 'broken-example' || severity === 'info')
}

export function summarize(stages: Stages, checked: CheckResult, later: Diagnostic[] = []): Summary {
  const { reading, evaluation, options, library, outline } = stages
  return {
    root: reading.root,
    sourceReason: options.sourceReason,
    entry: library.entry,
    sass: evaluation.sass,
    noCss: evaluation.noCss,
    counts: outline && {
      components: outline.sections.flatMap(({ components }) => components).length,
      classes: library.classes.length,
      demos: (library.demos ?? []).map(({ origin }) => origin),
    },
    diagnostics: [...checked.diagnostics.filter((each) => !isFinding(each)), ...later],
    findings: checked.diagnostics.filter((each) => isFinding(each) && each.severity !== 'info'),
    coverage: checked.coverage.total > 0 ? checked.coverage.percent : undefined,
    foundDemos: foundDemosLine(library),
  }
}

export function statusOf({ diagnostics, findings }: Summary, strict: boolean): 0 | 1 {
  return exitStatus([...diagnostics, ...findings], strict)
}

/** What was read, what was compiled, and by which Sass. */
export function sourceLines({ root, sourceReason, entry, sass, noCss }: Summary): string[] {
  const files = [entry?.file ?? [], entry?.also ?? []].flat().map((file) => shownPath(path.resolve(root, file)))
  const label = `Entry ${plural(Math.max(1, files.length), 'point')}`
  return [
    `Source: ${shownPath(root)}${sourceReason ? ` (${sourceReason})` : ''}`,
    entry && `${label}: ${files.join(', ') || 'none'} (${entry.reason.replace(/\.$/, '')})`,
    sass && `Sass: ${sass}`,
    noCss && `No CSS: ${noCss}`,
  ].flatMap((line) => line ?? [])
}

function countsLine({ components, classes, demos }: NonNullable<Summary['counts']>): string {
  const origins = ORIGINS.filter((origin) => demos.includes(origin)).map(
    (origin) => `${demos.filter((each) => each === origin).length} ${origin}`,
  )
  const counts = [
    formatCount(components, 'component'),
    formatCount(classes, 'class'),
    formatCount(demos.length, 'demo'),
  ]
  return `Site: ${counts.join(', ')}${origins.length > 0 ? ` (${origins.join(', ')})` : ''}`
}

/** Counts every warning and error, those of the config too, whether or not it was printed. */
export function checkLine({ diagnostics, findings, coverage }: Summary, ofConfig: Diagnostic[] = []): string {
  const all = [...ofConfig, ...diagnostics, ...findings]
  const counts = (['error', 'warning'] as const)
    .filter((severity) => countOf(all, severity) > 0)
    .map((severity) => formatCount(countOf(all, severity), severity))
  const documented = coverage === undefined ? 'no public members' : `${coverage}% of public members documented`
  const advice = findings.length > 0 ? ' `sassfolio check` lists them.' : ''
  return `Check: ${counts.join(', ') || 'no warnings'}; ${documented}.${advice}`
}

/** Findings are printed in full only where they fail the command. */
export function printSummary(summary: Summary, strict: boolean, log: Log, ofConfig: Diagnostic[] = []): void {
  for (const line of sourceLines(summary)) log.note(line)
  if (summary.foundDemos) log.note(summary.foundDemos)
  const failing = summary.findings.filter((finding) => fails(finding, strict))
  log.diagnostics([...summary.diagnostics, ...failing], summary.root)
  if (summary.counts) log.note(countsLine(summary.counts))
  log.note(checkLine(summary, ofConfig))
}
