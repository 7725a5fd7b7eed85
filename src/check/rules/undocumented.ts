import { undocumentedItems } from '../coverage.ts'
import { labelOf } from '../labels.ts'
import type { Finding } from '../rule.ts'
import type { Subject } from '../subject.ts'

export function undocumented(subject: Subject): Finding[] {
  return undocumentedItems(subject).map((item) => ({
    message: `The ${labelOf(item)} has no description.`,
    remedy: 'Describe it in a comment above it, or make it private.',
    file: item.file,
    line: item.line,
  }))
}
