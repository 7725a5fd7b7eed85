import type { Diagnostic } from '../model/diagnostic.ts'
import { type LoadRule, loadsOf } from '../sass/loads.ts'
import { parse } from '../sass/parse.ts'
import { ParseError, SourceText } from '../sass/source-text.ts'
import { descendants, isAtRule, isCallable, type Statement } from '../sass/statement.ts'
import { syntaxOf } from '../sass/syntax.ts'
import { isSymbol, splitFlags, type Term } from '../sass/term.ts'
import { codeFrame } from '../support/code-frame.ts'
import type { Settings } from './comment-reader.ts'
import { readProperties } from './custom-properties.ts'
import { categorizeVariables } from './dialects/storybook.ts'
import { emptyReading, type FileReading, type ParsedItem } from './file-reading.ts'
import { buildSteps } from './flow/build-steps.ts'
import { builtInName } from './flow/built-in.ts'
import { ItemFinder } from './item-finder.ts'
import { readMapLiterals } from './map-entries.ts'
import { unshownComments } from './unshown-comments.ts'

/** A file with a syntax error gives that error and nothing else. */
export async function readFile(file: string, text: string, settings: Settings): Promise<FileReading> {
  const source = new SourceText(text)
  const reading = emptyReading(file)
  let statements: Statement[]
  try {
    statements = await parse(source, syntaxOf(file) === 'indented')
  } catch (error) {
    if (!(error instanceof ParseError)) throw error
    return { ...reading, unreadable: true, diagnostics: [diagnosticOf(error, file, source)] }
  }
  reading.loads = descendants(statements).flatMap((statement) => loadsOf(statement, source))
  reading.hasStyles = hasStyles(statements)
  const finder = new ItemFinder(reading, source, settings)
  finder.walk(statements)
  for (const [statement, parsed] of finder.owners) {
    if (statement.type === 'variable') parsed.maps.push(...mapsOf(statement, reading.loads, source))
  }
  categorizeVariables(statements, source, (statement) => finder.owners.get(statement)?.item)
  reading.properties = readProperties(statements, source, { ...settings, file, diagnostics: reading.diagnostics })
  reading.diagnostics.push(...unshownComments(statements, source, reading, finder.linesRead()))
  buildSteps(statements, reading.body, finder.owners, source)
  // Drop undefined fields as the cache does, so that the output's keys have the same order with or without it.
  for (const parsed of reading.parsedItems) parsed.item = JSON.parse(JSON.stringify(parsed.item))
  reading.parsedItems.sort((a, b) => a.item.line - b.item.line)
  return reading
}

function diagnosticOf({ code, message, offset }: ParseError, file: string, source: SourceText): Diagnostic {
  const line = source.lineAt(offset)
  const column = source.columnAt(offset)
  const fix = code === 'syntax-error' ? 'Fix the syntax' : 'Flatten it'
  const remedy = `${fix}, or leave the file out with the \`exclude\` option. Nothing in it is documented.`
  return { code, severity: 'error', message, remedy, file, line, column, frame: codeFrame(source.text, line, column) }
}

function hasStyles(statements: Statement[]): boolean {
  return statements.some((statement) => {
    if (statement.type === 'rule') return !isSymbol(statement.terms[0], '%')
    return (
      isAtRule(statement, 'include', 'font-face', 'property') ||
      (!isCallable(statement) && hasStyles(statement.children))
    )
  })
}

function mapsOf(statement: Statement, loads: LoadRule[], source: SourceText): ParsedItem['maps'] {
  const { value } = splitFlags(statement.terms)
  const builtIn = ({ text, namespace }: Term): string | undefined => builtInName({ name: text, namespace }, loads)
  const [outer] = value
  const isOwnCall = outer?.type === 'call' && !builtIn(outer)
  const literal = readMapLiterals(
    value,
    source,
    (call) => (isOwnCall && call === outer) || /^map\.(deep-)?merge$/.test(builtIn(call) ?? ''),
  )
  if (literal.entries.length === 0) return []
  return [{ ...literal, via: isOwnCall ? { name: outer.text, namespace: outer.namespace } : undefined }]
}
