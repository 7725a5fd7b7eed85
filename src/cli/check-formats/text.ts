import type { CheckResult, Coverage, CoverageCount } from '../../model/check.ts'
import type { Diagnostic } from '../../model/diagnostic.ts'
import { formatDiagnostic, type ReportStyle } from '../../pipeline/report.ts'
import { summaryLine } from './summary.ts'

/** A thousand notes would scroll the warnings away. */
const MAX_NOTES = 5
const MAX_COMPONENTS = 10

/** What matters most comes last, where it stays in sight. */
export function textReport(result: CheckResult, style: ReportStyle, verbose: boolean): string {
  const withSeverity = (severity: string): Diagnostic[] => result.diagnostics.filter((one) => one.severity === severity)
  const format = (diagnostic: Diagnostic): string => formatDiagnostic(diagnostic, style)
  const notes = withSeverity('info')
  const noteBlocks = [...new Set(notes.map(({ code }) => code))].flatMap((code) => {
    const all = notes.filter((note) => note.code === code)
    const shown = verbose ? all : all.slice(0, MAX_NOTES)
    return [...shown.map(format), ...leftOut(all.length - shown.length, `[${code}]`)]
  })
  const blocks = [
    ...noteBlocks,
    ...coverageTables(result.coverage, verbose),
    ...[...withSeverity('warning'), ...withSeverity('error')].map(format),
    summaryLine(result),
  ]
  return `${blocks.join('\n\n')}\n`
}

function leftOut(count: number, what: string): string[] {
  return count > 0 ? [`… and ${count} more ${what}; --verbose lists them.`] : []
}

function coverageTables({ byKind, byComponent }: Coverage, verbose: boolean): string[] {
  const lacking = (count: CoverageCount): number => count.total - count.documented
  const components = byComponent
    .filter((count) => verbose || lacking(count) > 0)
    .sort((a, b) => lacking(b) - lacking(a))
  const shown = verbose ? components : components.slice(0, MAX_COMPONENTS)
  return [
    ...table('Coverage by kind', Object.entries(byKind)),
    ...table(
      'Coverage by component',
      shown.map((count) => [count.url.replace(/\.html$/, ''), count]),
    ),
    ...leftOut(components.length - shown.length, 'with gaps'),
  ]
}

function table(title: string, rows: [string, CoverageCount][]): string[] {
  const width = Math.max(...rows.map(([name]) => name.length))
  const lines = rows.map(
    ([name, { documented, total, percent }]) =>
      `  ${name.padEnd(width)}  ${percent.toFixed(1).padStart(5)}%  ${documented} of ${total}`,
  )
  return lines.length > 0 ? [[title, ...lines].join('\n')] : []
}
