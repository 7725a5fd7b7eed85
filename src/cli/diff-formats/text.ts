import { styleText } from 'node:util'
import { type FoldedChange, foldChanges } from '../../diff/fold.ts'
import type { Diff, Impact } from '../../model/diff.ts'
import { formatDiagnostic, printable } from '../../pipeline/report.ts'
import { groupBy } from '../../support/group-by.ts'
import { PAGE_LABELS } from '../../support/labels/pages.ts'
import { someOf } from '../../support/plural.ts'
import { diagnosticOfUse, summaryLine, usageLine } from './summary.ts'

interface Style {
  color: boolean
  verbose: boolean
}

const COLORS = { breaking: 'red', visible: 'yellow', compatible: 'green' } as const
/** Hundreds of new utility classes would scroll everything else away. */
const MAX_ALIKE: Record<Impact, number> = { breaking: 200, visible: 20, compatible: 10 }
const MAX_FOLLOWERS = 4

function changeLines({ change, followers }: FoldedChange, { color, verbose }: Style): string[] {
  const dim = (text: string): string => (color ? styleText('dim', text) : text)
  const location = printable([change.file, change.line].filter(Boolean).join(':'))
  const own = `  ${printable(change.message)} ${dim(location)}`.trimEnd()
  if (verbose) return [own, ...followers.map(({ message }) => `      ${printable(message)}`)]
  const labels = [...new Set(followers.map(({ label }) => printable(label)))]
  return labels.length > 0 ? [own, dim(`      Also changes ${someOf(labels, MAX_FOLLOWERS)}.`)] : [own]
}

function section(impact: Impact, folded: FoldedChange[], style: Style): string {
  const title = PAGE_LABELS[`changes.${impact}`]
  const heading = style.color ? styleText(['bold', COLORS[impact]], title) : title
  const byKind = groupBy(
    folded,
    ({ change }) => `${change.change} ${PAGE_LABELS[`changes.${change.kind}`].toLowerCase()}`,
  )
  const lines = [...byKind].flatMap(([name, alike]) => {
    const shown = style.verbose ? alike : alike.slice(0, MAX_ALIKE[impact])
    const more = alike.length - shown.length
    return [
      ...shown.flatMap((each) => changeLines(each, style)),
      ...(more > 0 ? [`  … and ${more} more ${name}; --verbose lists them.`] : []),
    ]
  })
  return [heading, ...lines].join('\n')
}

/** What matters most comes last, where it stays in sight. With `--usage`, that is the user's own lines alone. */
export function textReport(diff: Diff, style: Style): string {
  const { changes, uses } = diff
  const folded = uses && !style.verbose ? [] : [...foldChanges(changes)].toReversed()
  const blocks = [
    ...folded.map(([impact, each]) => section(impact, each, style)),
    ...(uses ?? []).map((use) => formatDiagnostic(diagnosticOfUse(use), { color: style.color })),
    [printable(summaryLine(diff)), ...(uses ? [usageLine(uses)] : [])].join('\n'),
  ]
  return `${blocks.join('\n\n')}\n`
}
