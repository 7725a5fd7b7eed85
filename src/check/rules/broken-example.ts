import type { Finding } from '../rule.ts'
import type { Subject } from '../subject.ts'

/** Only Sass can tell, so `evaluate` finds these. As a rule they get a level and can be silenced. */
export function* brokenExample({ evaluation }: Subject): Iterable<Finding> {
  for (const { code, severity, remedy, file, line, ...rest } of evaluation.library.diagnostics) {
    if (code !== 'broken-example' || file === undefined) continue
    yield { ...rest, remedy: remedy ?? 'Mend it, or mark it as a fragment.', file, line: line ?? 1 }
  }
}
