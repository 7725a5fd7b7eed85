import type { CheckResult } from '../model/check.ts'

/** Adds an error where the coverage is below `least` percent. */
export function withMinCoverage({ diagnostics, coverage }: CheckResult, least = 0): CheckResult {
  const needed = Math.ceil((least * coverage.total) / 100 - Number.EPSILON * coverage.total)
  if (coverage.documented >= needed) return { diagnostics, coverage }
  return {
    diagnostics: [
      ...diagnostics,
      {
        code: 'low-coverage',
        severity: 'error',
        message: `Coverage is ${coverage.percent}%, below the ${least}% that is required.`,
        remedy: `Describe ${needed - coverage.documented} more of the public items; the rule \`undocumented\` finds them.`,
      },
    ],
    coverage,
  }
}
