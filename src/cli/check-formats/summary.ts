import type { CheckResult } from '../../model/check.ts'
import { counted } from '../../model/counted.ts'
import { countOf } from '../../pipeline/report.ts'

export function summaryLine({ diagnostics, coverage }: CheckResult): string {
  const counts = [
    counted(countOf(diagnostics, 'error'), 'error'),
    counted(countOf(diagnostics, 'warning'), 'warning'),
    counted(countOf(diagnostics, 'info'), 'note'),
  ]
  const { documented, total, percent } = coverage
  return `${counts.join(', ')}. Coverage ${percent}%: ${documented} of ${counted(total, 'public item')} described.`
}
