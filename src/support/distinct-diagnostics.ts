import type { Diagnostic } from '../model/diagnostic.ts'

export function distinctDiagnostics(diagnostics: Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((one) => [`${one.file}:${one.line}:${one.code}:${one.message}`, one])).values()]
}
