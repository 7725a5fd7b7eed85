import type { Param } from '../model/item.ts'
import { canonicalName } from '../support/names.ts'
import { isAtRule, type Statement } from './statement.ts'
import { commaSeparated, isSymbol, pairOf, type Term, withoutComments, written } from './term.ts'

interface Call {
  name: string
  namespace?: string
  /** What stands between its parentheses. */
  inside: Term[]
  after: Term[]
}

/** Reads what follows `@mixin`, `@function` or `@include`, where parentheses may stand apart or be left out. */
export function callOf(terms: Term[]): Call | undefined {
  const code = withoutComments(terms)
  const namespace = isSymbol(code[1], '.') ? code.splice(0, 2)[0]?.text : undefined
  const [first, second] = code
  if (first?.type === 'call') {
    return { name: first.text, namespace: first.namespace, inside: first.terms, after: code.slice(1) }
  }
  if (first?.type !== 'word') return undefined
  const hasList = second?.type === 'group'
  return { name: first.text, namespace, inside: hasList ? second.terms : [], after: code.slice(hasList ? 2 : 1) }
}

/** Whether it is an `@include` of a mixin of this name, in any namespace. */
export function includes(statement: Statement, mixin: string): boolean {
  return isAtRule(statement, 'include') && canonicalName(callOf(statement.terms)?.name ?? '') === canonicalName(mixin)
}

export function paramsOf(inside: Term[], text: string): Param[] {
  return commaSeparated(inside).map((part) => {
    const value = pairOf(part)?.value
    return {
      name: part[0]?.text ?? '',
      ...(value && { default: written(value, text) }),
      ...(!value && isSymbol(part.at(-1), '...') && { rest: true }),
    }
  })
}
