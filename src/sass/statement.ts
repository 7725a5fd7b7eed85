import { LIMITS } from '../support/limits.ts'
import { Scanner } from './scan.ts'
import { ParseError } from './source-text.ts'
import { isSymbol, splitFlags, type Term } from './term.ts'
import { scanComment } from './value.ts'

/** One shape for both syntaxes. */
export interface Statement {
  type: 'comment' | 'variable' | 'at-rule' | 'rule' | 'declaration'
  /** A variable's or an at-rule's, without `$` or `@`. A comment's whole text. */
  name: string
  /** Of a variable in another module. */
  namespace?: string
  /** A variable's value, what follows an at-rule's name, a selector, a whole declaration, or a loud comment's `#{}`. */
  terms: Term[]
  start: number
  end: number
  hasBlock: boolean
  children: Statement[]
}

/** What the nodes of postcss-scss and sass-parser have in common. */
export interface ParsedNode {
  type: string
  source?: { start?: { offset: number }; end?: { offset: number } }
  nodes?: ParsedNode[]
}

const AT_RULE = /@[\w-]*|[=+](?=\s*[\w\u0080-\uffff-])/y
const SHORTHANDS: Record<string, string> = { '=': 'mixin', '+': 'include' }

export function statementsOf(nodes: ParsedNode[], text: string, depth = 0): Statement[] {
  const statements: Statement[] = []
  for (const node of nodes) {
    const start = node.source?.start?.offset ?? 0
    const end = node.source?.end?.offset ?? text.length
    if (depth > LIMITS.blocks) {
      throw new ParseError(`Blocks nest more than ${LIMITS.blocks} deep.`, start, 'nested-too-deep')
    }
    if (node.type === 'comment') {
      statements.push(commentAt(text, start, end))
      continue
    }
    const children = statementsOf(node.nodes ?? [], text, depth + 1)
    const keyword = node.type === 'atrule' ? keywordAt(text, start) : ''
    const terms = new Scanner(text, start + keyword.length, children[0]?.start ?? end).head(keyword)
    const head = headOf(keyword, node.type === 'rule' ? 'rule' : 'declaration', terms)
    const statement = { ...head, start, end, hasBlock: node.nodes !== undefined, children }
    statements.push(statement)
    // Without a semicolon before it, the comment at the end of a line is parsed as a part of the statement.
    const last = statement.terms.at(-1)
    if (last?.type === 'comment' && children.length === 0 && last.end >= end) {
      statement.end = statement.terms.at(-2)?.end ?? last.start
      statements.push(commentAt(text, last.start, last.end))
    }
  }
  return statements
}

export function commentAt(text: string, start: number, end: number): Statement {
  const name = text.slice(start, end)
  const terms = name.startsWith('/*') && name.includes('#{') ? scanComment(text, start, end) : []
  return { type: 'comment', name, terms, start, end: start + name.length, hasBlock: false, children: [] }
}

export function keywordAt(text: string, start: number): string {
  AT_RULE.lastIndex = start
  return AT_RULE.exec(text)?.[0] ?? ''
}

/** `type` is that of a statement which has no keyword and assigns no variable. */
export function headOf(
  keyword: string,
  type: 'rule' | 'declaration',
  terms: Term[],
): Pick<Statement, 'type' | 'name' | 'namespace' | 'terms'> {
  const first = terms[0]
  const colon = !keyword && first?.type === 'variable' ? terms.findIndex((term) => isSymbol(term, ':')) : -1
  if (first && colon > 0) {
    const { text: name, namespace } = first
    return { type: 'variable', name, namespace, terms: terms.slice(colon + 1) }
  }
  const name = SHORTHANDS[keyword] ?? keyword.slice(1)
  return { type: keyword ? 'at-rule' : type, name, terms }
}

export function isAtRule(statement: Statement | undefined, ...names: string[]): boolean {
  return statement?.type === 'at-rule' && names.includes(statement.name)
}

export function isControl(statement: Statement): boolean {
  return isAtRule(statement, 'if', 'else', 'elseif', 'each', 'for', 'while')
}

/** Whether it assigns a variable with `!global`. */
export function isGlobal({ type, terms }: Statement): boolean {
  return type === 'variable' && splitFlags(terms).flags.includes('global')
}

export function isCallable(statement: Statement | undefined): boolean {
  return isAtRule(statement, 'mixin', 'function')
}

/** Whether it starts with a property's name and a colon. In a snippet, a bare expression has the same type. */
export function isProperty({ type, terms }: Statement): boolean {
  const colon = terms.findIndex((term) => isSymbol(term, ':'))
  const isOfName = (term: Term, index: number): boolean =>
    (term.type === 'word' || term.type === 'interpolation' || isSymbol(term, '*')) &&
    (index === 0 || terms[index - 1]?.end === term.start)
  return type === 'declaration' && colon > 0 && terms.slice(0, colon).every(isOfName)
}

/** Every statement, at any depth, in order. */
export function descendants(statements: Statement[], found: Statement[] = []): Statement[] {
  for (const statement of statements) {
    found.push(statement)
    descendants(statement.children, found)
  }
  return found
}
