import type { Load } from '../model/reading.ts'
import { canonicalName, defaultNamespace } from '../support/names.ts'
import { parseTolerant, statementsIn } from './parse-tolerant.ts'
import { callOf, includes } from './signature.ts'
import type { SourceText } from './source-text.ts'
import { descendants, isAtRule, type Statement } from './statement.ts'
import type { Syntax } from './syntax.ts'
import {
  commaSeparated,
  isSymbol,
  isWord,
  literalOf,
  pairOf,
  splitFlags,
  type Term,
  withoutComments,
  written,
} from './term.ts'

/** A load with its clauses. Names are canonical, and a variable's has its `$`. */
export interface LoadRule extends Load {
  /** Of a `@use`; `*` for none. */
  namespace?: string
  prefix?: string
  show?: string[]
  hide?: string[]
  /** The variables that its `with` sets without `!default`. */
  fixed?: string[]
}

/** A URL that Sass resolves to a file. */
export interface LoadedUrl {
  url: string
  fromImport: boolean
}

const PLAIN_CSS = /^(https?:)?\/\/|\.css$/

export function loadsOf(statement: Statement, source: SourceText): LoadRule[] {
  return loadRulesOf(statement, source.text).map((rule) => ({ ...rule, line: source.lineAt(statement.start) }))
}

/** The files that `@use`, `@forward` and `@import` rules ask for, at any depth. Sass's own modules are left out. */
export function loadedUrls(statements: Statement[], text: string): LoadedUrl[] {
  return descendants(statements)
    .flatMap((statement) => loadRulesOf(statement, text))
    .flatMap(({ rule, url }) => (url.startsWith('sass:') ? [] : { url, fromImport: rule === 'import' }))
}

/** As `loadedUrls`, for text that need not parse. */
export function loadsIn(text: string, syntax: Syntax): LoadedUrl[] {
  return loadedUrls(parseTolerant(text, syntax).statements, text)
}

/** The namespaces that the `@use` rules of a snippet define. */
export function namespacesOf(text: string, syntax: Syntax): string[] {
  const rules = parseTolerant(text, syntax).statements.flatMap((statement) => loadRulesOf(statement, text))
  return rules.flatMap(({ namespace }) => namespace ?? [])
}

/** The literal URLs that are passed to `meta.load-css()`. Unlike a rule, such a call may never run. */
export function loadCssUrls(statements: Statement[]): LoadedUrl[] {
  return descendants(statements).flatMap((statement) => {
    if (!includes(statement, 'load-css')) return []
    const parts = commaSeparated(callOf(statement.terms)?.inside ?? [])
    const named = parts.map(pairOf).find((pair) => pair && memberName(pair.key) === '$url')
    const url = literalOf(named?.value ?? parts[0] ?? [])
    return url ? { url, fromImport: false } : []
  })
}

/** An `@import` can hold several loads. One of plain CSS is none. */
export function loadRulesOf(statement: Statement, text: string): Omit<LoadRule, 'line'>[] {
  if (!isAtRule(statement, 'use', 'forward', 'import')) return []
  if (statement.name === 'import') {
    return commaSeparated(statement.terms)
      .flatMap((part) => importedUrl(part, text) ?? [])
      .filter((url) => !PLAIN_CSS.test(url))
      .map((url) => ({ rule: 'import', url }))
  }
  const [target, ...clauses] = withoutComments(statement.terms)
  const url = target && literalOf([target])
  if (!url) return []
  const alias = isWord(clauses[0], 'as') ? clauses[1]?.text : undefined
  if (statement.name === 'use') return [{ rule: 'use', url, namespace: alias ?? defaultNamespace(url) }]
  const fixed = configurationOf(clauses)
    .filter((part) => !splitFlags(part).flags.includes('default'))
    .map(memberName)
  return [{ rule: 'forward', url, prefix: alias, show: listed(clauses, 'show'), hide: listed(clauses, 'hide'), fixed }]
}

/** The indented syntax needs no quotes. An import with a media query is plain CSS. */
function importedUrl(part: Term[], text: string): string | undefined {
  const isBare = part.every(({ type }) => type === 'word' || type === 'symbol')
  return isBare ? written(part, text) : literalOf(part)
}

export function isWith(term: Term): boolean {
  return term.text === 'with' && (term.type === 'word' || term.type === 'call')
}

/** The `$name: value` pairs of a `with` clause. */
export function configurationOf(clauses: Term[]): Term[][] {
  const list = clauses.some(isWith) ? clauses.findLast(({ type }) => type === 'group' || type === 'call') : undefined
  return commaSeparated(list?.terms ?? [])
}

/** Whether it is a `@use` or `@forward` rule with a `with` clause. */
export function configures(statement: Statement): boolean {
  return isAtRule(statement, 'use', 'forward') && statement.terms.some(isWith)
}

function listed(clauses: Term[], keyword: string): string[] | undefined {
  const from = clauses.findIndex((term, index) => isWord(term, keyword) && !isSymbol(clauses[index - 1], ','))
  if (from < 0 || clauses.slice(0, from).some((term) => isWord(term, 'show') || isWord(term, 'hide'))) return undefined
  return commaSeparated(clauses.slice(from + 1)).map(memberName)
}

function memberName([term]: Term[]): string {
  return `${term?.type === 'variable' ? '$' : ''}${canonicalName(term?.text ?? '')}`
}

/** The text of each `@use`, `@forward` and `@import` rule, on one line. */
export function loadRulesIn(text: string, syntax: Syntax): string[] {
  return statementsIn(text, syntax)
    .filter((statement) => isAtRule(statement, 'use', 'forward', 'import'))
    .map(({ start, end }) => text.slice(start, end).replace(/\s*\n\s*/g, ' '))
}
