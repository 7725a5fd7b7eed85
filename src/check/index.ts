import type { CheckResult } from '../model/check.ts'
import type { FoundDemos } from '../model/demo.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Evaluation } from '../model/evaluation.ts'
import type { Options } from '../model/options.ts'
import type { Outline } from '../model/outline.ts'
import type { Reading } from '../model/reading.ts'
import { codeFrame } from '../support/code-frame.ts'
import { distinctDiagnostics } from '../support/distinct-diagnostics.ts'
import { createRuleContext } from './context.ts'
import { coverageOf } from './coverage.ts'
import { ignoreCommentsOf, isIgnored, unknownCodes } from './ignore-comments.ts'
import type { Finding, Rule } from './rule.ts'
import { RULES } from './rules/index.ts'
import type { Sources } from './sources.ts'
import { unshownIntroductions } from './unshown-introductions.ts'

/** Gives the whole final list of diagnostics: those of the stages before, then the findings by file and line. */
export function check(
  reading: Reading,
  evaluation: Evaluation,
  options: Options,
  outline: Outline,
  found: FoundDemos,
): CheckResult {
  const context = createRuleContext(reading, evaluation, outline, found)
  const ignoreComments = ignoreCommentsOf(context)
  const earlier = evaluation.library.diagnostics
  const rules: Rule[] = [...RULES, ...(options.plugins ?? []).flatMap((plugin) => plugin.rules ?? [])]
  const findings = rules.flatMap(({ code, severity = 'warning', check }) => {
    const level = options.check.rules[code]
    if (level === 'off') return []
    return [...check(context)].map(({ uncertain, isNote, ...finding }) => ({
      code,
      severity: isNote ? 'info' : (level ?? (uncertain ? 'info' : severity)),
      ...withColumn(finding, context.sources),
    }))
  })
  const reported = [
    ...unknownCodes(
      ignoreComments,
      rules.map(({ code }) => code),
    ),
    ...unshownIntroductions(reading, outline),
    ...findings.filter((finding) => !isIgnored(finding, ignoreComments)),
  ]
  return {
    diagnostics: [
      ...earlier.filter(({ code }) => code !== 'broken-example'),
      ...distinctDiagnostics(reported)
        .sort(byFileAndLine)
        .map((diagnostic) => withCodeFrame(diagnostic, context.sources)),
    ],
    coverage: coverageOf(context),
  }
}

function withColumn({ at, ...finding }: Finding, sources: Sources): Omit<Diagnostic, 'code' | 'severity'> {
  const column = at ? sources.line(finding.file, finding.line).indexOf(at) + 1 : 0
  return column > 0 ? { ...finding, column } : finding
}

function withCodeFrame(diagnostic: Diagnostic, sources: Sources): Diagnostic {
  const { file = '', line, column, frame } = diagnostic
  if (frame || !line || !sources.texts.has(file)) return diagnostic
  return { ...diagnostic, frame: codeFrame(sources.lines(file), line, column) }
}

function byFileAndLine(a: Diagnostic, b: Diagnostic): number {
  if (a.file !== b.file) return (a.file ?? '') < (b.file ?? '') ? -1 : 1
  return (a.line ?? 0) - (b.line ?? 0)
}
