import type { Diagnostic } from '../model/diagnostic.ts'
import { type LoadRule, loadsOf } from '../sass/loads.ts'
import { parse } from '../sass/parse.ts'
import { ParseError, SourceText } from '../sass/source-text.ts'
import { descendants, isAtRule, isCallable, type Statement } from '../sass/statement.ts'
import { isSymbol, splitFlags, type Term } from '../sass/term.ts'
import { codeFrame } from '../support/code-frame.ts'
import type { Settings } from './comment-reader.ts'
import { type Draft, emptyReading, type FileReading } from './file-reading.ts'
import { builtInName } from './flow/built-in.ts'
import { lower } from './flow/lower.ts'
import { ItemFinder } from './item-finder.ts'
import { openMap } from './map-entries.ts'

export function isIndented(file: string): boolean {
  return /\.sass$/i.test(file)
}

/** A file with a syntax error gives that error and nothing else. */
export async function readFile(file: string, text: string, settings: Settings): Promise<FileReading> {
  const source = new SourceText(text)
  const reading = emptyReading(file)
  let statements: Statement[]
  try {
    statements = await parse(source, isIndented(file))
  } catch (error) {
    if (!(error instanceof ParseError)) throw error
    return { ...reading, unreadable: true, diagnostics: [diagnosticOf(error, file, source)] }
  }
  reading.loads = descendants(statements).flatMap((statement) => loadsOf(statement, source))
  reading.hasStyles = hasStyles(statements)
  const finder = new ItemFinder(reading, source, settings)
  finder.walk(statements)
  for (const [statement, draft] of finder.owners) {
    if (statement.type === 'variable') draft.maps.push(...mapsOf(statement, reading.loads, source))
  }
  lower(statements, reading.body, finder.owners, source)
  // As the cache would give them: a field that is there but undefined would change the order of the output's keys.
  for (const draft of reading.drafts) draft.item = JSON.parse(JSON.stringify(draft.item))
  reading.drafts.sort((a, b) => a.item.line - b.item.line)
  return reading
}

function diagnosticOf({ code, message, offset }: ParseError, file: string, source: SourceText): Diagnostic {
  const line = source.lineAt(offset)
  const column = source.columnAt(offset)
  const mend = code === 'syntax-error' ? 'Mend the syntax' : 'Flatten it'
  const remedy = `${mend}, or leave the file out with the \`exclude\` option. Nothing in it is documented.`
  return { code, severity: 'error', message, remedy, file, line, column, frame: codeFrame(source.text, line, column) }
}

function hasStyles(statements: Statement[]): boolean {
  return statements.some((statement) => {
    if (statement.type === 'rule') return !isSymbol(statement.terms[0], '%')
    return isAtRule(statement, 'include', 'font-face') || (!isCallable(statement) && hasStyles(statement.children))
  })
}

function mapsOf(statement: Statement, loads: LoadRule[], source: SourceText): Draft['maps'] {
  const { value } = splitFlags(statement.terms)
  const builtIn = ({ text, namespace }: Term): string | undefined => builtInName({ name: text, namespace }, loads)
  const [outer] = value
  const isOwnCall = outer?.type === 'call' && !builtIn(outer)
  const opened = openMap(
    value,
    source,
    (call) => (isOwnCall && call === outer) || /^map\.(deep-)?merge$/.test(builtIn(call) ?? ''),
  )
  if (opened.entries.length === 0) return []
  return [{ ...opened, via: isOwnCall ? { name: outer.text, namespace: outer.namespace } : undefined }]
}
