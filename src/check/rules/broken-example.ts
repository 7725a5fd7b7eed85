import type { RuleContext } from '../context.ts'
import type { Finding } from '../rule.ts'

/** Only Sass can tell, so `evaluate` finds these. As a rule they get a level and can be ignored. */
export function* brokenExample({ evaluation }: RuleContext): Iterable<Finding> {
  for (const { code, severity, remedy = '', file, line = 1, ...rest } of evaluation.library.diagnostics) {
    if (code === 'broken-example' && file !== undefined) yield { ...rest, remedy, file, line }
  }
}
