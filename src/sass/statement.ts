import { LIMITS } from '../support/limits.ts'
import { scan } from './scan.ts'
import { ParseError } from './source-text.ts'
import { isSymbol, type Term } from './term.ts'

/** One shape for both syntaxes. */
export interface Statement {
  type: 'comment' | 'variable' | 'at-rule' | 'rule' | 'declaration'
  /** A variable's or an at-rule's, without `$` or `@`. A comment's whole text. */
  name: string
  /** Of a variable in another module. */
  namespace?: string
  /** A variable's value, what follows an at-rule's name, a selector, or a whole declaration. */
  terms: Term[]
  start: number
  end: number
  children: Statement[]
}

/** What the two parsers have in common. */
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
      statements.push(commentAt(text.slice(start, end), start))
      continue
    }
    const children = statementsOf(node.nodes ?? [], text, depth + 1)
    const keyword = node.type === 'atrule' ? keywordAt(text, start) : ''
    const terms = scan(text, start + keyword.length, children[0]?.start ?? end)
    const statement = statementOf(keyword, node.type === 'rule' ? 'rule' : 'declaration', terms, start, end, children)
    statements.push(statement)
    // Without a semicolon before it, the comment at the end of a line is parsed as a part of the statement.
    const last = statement.terms.at(-1)
    if (last?.type === 'comment' && children.length === 0 && last.end >= end) {
      statement.end = statement.terms.at(-2)?.end ?? last.start
      statements.push(commentAt(last.text, last.start))
    }
  }
  return statements
}

export function commentAt(text: string, start: number): Statement {
  return { type: 'comment', name: text, namespace: undefined, terms: [], start, end: start + text.length, children: [] }
}

export function keywordAt(text: string, start: number): string {
  AT_RULE.lastIndex = start
  return AT_RULE.exec(text)?.[0] ?? ''
}

/** `type` is that of a statement which has no keyword and assigns no variable. */
export function statementOf(
  keyword: string,
  type: 'rule' | 'declaration',
  terms: Term[],
  start: number,
  end: number,
  children: Statement[],
): Statement {
  const first = terms[0]
  const colon = !keyword && first?.type === 'variable' ? terms.findIndex((term) => isSymbol(term, ':')) : -1
  if (first && colon > 0) {
    const { text: name, namespace } = first
    return { type: 'variable', name, namespace, terms: terms.slice(colon + 1), start, end, children }
  }
  const name = SHORTHANDS[keyword] ?? keyword.slice(1)
  return { type: keyword ? 'at-rule' : type, name, namespace: undefined, terms, start, end, children }
}

export function isAtRule(statement: Statement | undefined, ...names: string[]): boolean {
  return statement?.type === 'at-rule' && names.includes(statement.name)
}

export function isControl(statement: Statement): boolean {
  return isAtRule(statement, 'if', 'else', 'elseif', 'each', 'for', 'while')
}

export function isCallable(statement: Statement | undefined): boolean {
  return isAtRule(statement, 'mixin', 'function')
}

/** Every statement, at any depth, in order. */
export function descendants(statements: Statement[], found: Statement[] = []): Statement[] {
  for (const statement of statements) {
    found.push(statement)
    descendants(statement.children, found)
  }
  return found
}
