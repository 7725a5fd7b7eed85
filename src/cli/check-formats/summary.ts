import type { CheckResult } from '../../model/check.ts'
import { countOf } from '../../pipeline/report.ts'
import { formatCount } from '../../support/plural.ts'

export function summaryLine({ diagnostics, coverage }: CheckResult): string {
  const counts = [
    formatCount(countOf(diagnostics, 'error'), 'error'),
    formatCount(countOf(diagnostics, 'warning'), 'warning'),
    formatCount(countOf(diagnostics, 'info'), 'note'),
  ]
  const { documented, total, percent } = coverage
  return `${counts.join(', ')}. Coverage ${percent}%: ${documented} of ${formatCount(total, 'public item')} described.`
}
