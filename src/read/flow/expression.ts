import { referencesOfTerm } from '../../sass/references.ts'
import type { SourceText } from '../../sass/source-text.ts'
import { commaSeparated, isSymbol, isWord, literalOf, pairOf, type Term } from '../../sass/term.ts'
import { canonicalName } from '../../support/names.ts'
import type { Body, Call, Expression } from './step.ts'

/** Where an expression stands. Each member that it names is added to `body`. */
export interface Scope {
  body: Body
  locals: Set<string>
  source: SourceText
}

export function expressionOf(terms: Term[], scope: Scope): Expression {
  const parts = commaSeparated(terms)
  const [code = []] = parts
  if (parts.length !== 1)
    return { type: parts.some(pairOf) ? 'computed' : 'list', parts: parts.map((part) => expressionOf(part, scope)) }
  if (code.length === 1) return termOf(code[0] as Term, scope)
  const operands = code.filter((term) => term.type !== 'symbol' && !isOperator(term))
  return { type: kindOf(code, operands), parts: operands.map((term) => termOf(term, scope)) }
}

function isOperator(term: Term): boolean {
  return term.type === 'word' && /^(and|or|not|-)$/.test(term.text)
}

function kindOf(code: Term[], operands: Term[]): 'list' | 'computed' | 'test' | 'choice' {
  if (operands.length === code.length) {
    const isJoined = code.some((term, index) => term.start === code[index - 1]?.end)
    return isJoined ? 'computed' : 'list'
  }
  if (code.some((term) => isSymbol(term, '=') || isWord(term, 'not') || isWord(term, 'and'))) return 'test'
  return code.some((term) => isWord(term, 'or')) ? 'choice' : 'computed'
}

function termOf(term: Term, scope: Scope): Expression {
  const { type, namespace, terms } = term
  const text = literalOf([term])
  if (text !== undefined) return { type: 'literal', text }
  if (type === 'group') return expressionOf(terms, scope)
  if (type !== 'variable' && type !== 'call') {
    return {
      type: 'computed',
      parts: type === 'interpolation' ? [expressionOf(terms, scope)] : terms.map((inner) => termOf(inner, scope)),
    }
  }
  const name = canonicalName(term.text)
  if (type === 'variable' && !namespace && scope.locals.has(name)) return { type: 'local', name }
  const line = scope.source.lineAt(term.start)
  for (const { kind, name, namespace } of referencesOfTerm(term))
    scope.body.references.push({ kind, name, namespace, line })
  if (type === 'variable') return { type: 'global', name, namespace }
  return { type: 'call', name, namespace, args: argumentsOf(terms, scope), line }
}

export function argumentsOf(terms: Term[], scope: Scope): Call['args'] {
  return commaSeparated(terms).map((part) => {
    const [first, second] = part
    if (first?.type === 'variable' && isSymbol(second, ':')) {
      return { name: canonicalName(first.text), value: expressionOf(part.slice(2), scope) }
    }
    const spread = isSymbol(part.at(-1), '...')
    return spread ? { spread, value: expressionOf(part.slice(0, -1), scope) } : { value: expressionOf(part, scope) }
  })
}
