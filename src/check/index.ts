import { RULE_CODES, RULE_LEVELS } from '../config/rule-levels.ts'
import type { CheckResult } from '../model/check.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Evaluation } from '../model/evaluation.ts'
import type { Options } from '../model/options.ts'
import type { Outline } from '../model/outline.ts'
import type { Reading } from '../model/reading.ts'
import { codeFrame } from '../support/code-frame.ts'
import { coverageOf } from './coverage.ts'
import type { Finding } from './rule.ts'
import { RULES } from './rules/index.ts'
import { isSilenced, silencesOf, unknownCodes } from './silence.ts'
import type { Sources } from './sources.ts'
import { subjectOf } from './subject.ts'

/** Gives the whole final list of diagnostics: those of the stages before, then the findings by file and line. */
export function check(reading: Reading, evaluation: Evaluation, options: Options, outline: Outline): CheckResult {
  const subject = subjectOf(reading, evaluation, outline)
  const silences = silencesOf(subject)
  const earlier = evaluation.library.diagnostics
  const findings = RULE_CODES.flatMap((code) => {
    const level = options.check.rules[code]
    if (level === 'off') return []
    return [...RULES[code](subject)].map(({ doubtful, ...finding }) => ({
      code,
      severity: level ?? (doubtful ? 'info' : RULE_LEVELS[code]),
      ...withColumn(finding, subject.sources),
    }))
  })
  const reported = [...unknownCodes(silences), ...findings.filter((finding) => !isSilenced(finding, silences))]
  return {
    diagnostics: [
      ...earlier.filter(({ code }) => code !== 'broken-example'),
      ...distinct(reported)
        .sort(byPlace)
        .map((diagnostic) => framed(diagnostic, subject.sources)),
    ],
    coverage: coverageOf(subject),
  }
}

function withColumn({ at, ...finding }: Finding, sources: Sources): Omit<Diagnostic, 'code' | 'severity'> {
  const column = at ? sources.line(finding.file, finding.line).indexOf(at) + 1 : 0
  return column > 0 ? { ...finding, column } : finding
}

function framed(diagnostic: Diagnostic, sources: Sources): Diagnostic {
  const { file = '', line, column, frame } = diagnostic
  if (frame || !line || !sources.texts.has(file)) return diagnostic
  return { ...diagnostic, frame: codeFrame(sources.lines(file), line, column) }
}

function distinct(diagnostics: Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((one) => [`${one.file}:${one.line}:${one.code}:${one.message}`, one])).values()]
}

function byPlace(a: Diagnostic, b: Diagnostic): number {
  if (a.file !== b.file) return (a.file ?? '') < (b.file ?? '') ? -1 : 1
  return (a.line ?? 0) - (b.line ?? 0)
}
