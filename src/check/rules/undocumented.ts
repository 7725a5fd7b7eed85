import type { RuleContext } from '../context.ts'
import { undocumentedItems } from '../coverage.ts'
import { labelOf } from '../labels.ts'
import type { Finding } from '../rule.ts'

export function undocumented(context: RuleContext): Finding[] {
  return undocumentedItems(context).map((item) => ({
    message: `The ${labelOf(item)} has no description.`,
    remedy: 'Describe it in a comment above it, or make it private.',
    file: item.file,
    line: item.line,
  }))
}
