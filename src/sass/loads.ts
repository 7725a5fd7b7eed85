import type { Load } from '../model/reading.ts'
import { canonicalName, defaultNamespace } from '../support/names.ts'
import type { SourceText } from './source-text.ts'
import { isAtRule, type Statement } from './statement.ts'
import { commaSeparated, isSymbol, isWord, literalOf, splitFlags, type Term, withoutComments, written } from './term.ts'

/** A load with its clauses. Names are canonical, and a variable's has its `$`. */
export interface LoadRule extends Load {
  /** Of a `@use`; `*` for none. */
  namespace?: string
  prefix?: string
  show?: string[]
  hide?: string[]
  /** The variables that its `with` sets for good. */
  fixed?: string[]
}

const PLAIN_CSS = /^(https?:)?\/\/|\.css$/

export function loadsOf(statement: Statement, source: SourceText): LoadRule[] {
  if (!isAtRule(statement, 'use', 'forward', 'import')) return []
  const line = source.lineAt(statement.start)
  if (statement.name === 'import') {
    return commaSeparated(statement.terms)
      .flatMap((part) => importedUrl(part, source.text) ?? [])
      .filter((url) => !PLAIN_CSS.test(url))
      .map((url) => ({ rule: 'import', url, line }))
  }
  const [target, ...clauses] = withoutComments(statement.terms)
  const url = target && literalOf([target])
  if (!url) return []
  const alias = isWord(clauses[0], 'as') ? clauses[1]?.text : undefined
  if (statement.name === 'use') return [{ rule: 'use', url, line, namespace: alias ?? defaultNamespace(url) }]
  const fixed = configurationOf(clauses)
    .filter((part) => !splitFlags(part).flags.includes('default'))
    .map(memberName)
  return [
    { rule: 'forward', url, line, prefix: alias, show: listed(clauses, 'show'), hide: listed(clauses, 'hide'), fixed },
  ]
}

/** The indented syntax needs no quotes. An import with a media query is plain CSS. */
function importedUrl(part: Term[], text: string): string | undefined {
  const isBare = part.every(({ type }) => type === 'word' || type === 'symbol')
  return isBare ? written(part, text) : literalOf(part)
}

function isWith(term: Term): boolean {
  return term.text === 'with' && (term.type === 'word' || term.type === 'call')
}

/** The `$name: value` pairs of a `with` clause. */
export function configurationOf(clauses: Term[]): Term[][] {
  const list = clauses.some(isWith) ? clauses.findLast(({ type }) => type === 'group' || type === 'call') : undefined
  return commaSeparated(list?.terms ?? [])
}

function listed(clauses: Term[], keyword: string): string[] | undefined {
  const from = clauses.findIndex((term, index) => isWord(term, keyword) && !isSymbol(clauses[index - 1], ','))
  if (from < 0 || clauses.slice(0, from).some((term) => isWord(term, 'show') || isWord(term, 'hide'))) return undefined
  return commaSeparated(clauses.slice(from + 1)).map(memberName)
}

function memberName([term]: Term[]): string {
  return `${term?.type === 'variable' ? '$' : ''}${canonicalName(term?.text ?? '')}`
}
