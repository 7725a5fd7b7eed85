import { canonicalName } from '../support/names.ts'
import { parseTolerant } from './parse-tolerant.ts'
import { callOf } from './signature.ts'
import { descendants, isAtRule, isCallable, type Statement } from './statement.ts'
import type { Syntax } from './syntax.ts'
import { commaSeparated, isSymbol, isWord, literalOf, pairOf, type Term, withoutComments } from './term.ts'

/** A use of a variable, function, mixin or placeholder. */
export interface Reference {
  kind: 'variable' | 'function' | 'mixin' | 'placeholder'
  /** Without its `$` or `%`, and with `-` for `_` wherever Sass takes them for the same. */
  name: string
  namespace?: string
  /** The offsets of the name as it is written, with its namespace and its `$` or `%`. */
  start: number
  end: number
}

interface Names {
  references: Reference[]
  /** What the code declares itself, as `kind:name`. */
  declared: Set<string>
}

/**
 * Every reference in a piece of Sass, in order: a value, an example or a whole file. The code need not parse.
 * Comments, strings and URLs hold no reference outside `#{}`. A CSS function such as `calc()` counts as a function,
 * since only the caller knows which functions exist.
 */
export function referencesIn(code: string, syntax: Syntax = 'scss'): Reference[] {
  return namesIn(code, syntax).references
}

/** The references to members that the code does not declare itself, in any scope. */
export function externalReferencesIn(code: string, syntax: Syntax = 'scss'): Reference[] {
  const { references, declared } = namesIn(code, syntax)
  return references.filter(({ kind, name, namespace }) => namespace || !declared.has(`${kind}:${name}`))
}

/** What one variable or call refers to, its arguments aside. `meta.get-function('a')` also refers to `a`. */
export function referencesOfTerm(term: Term): Reference[] {
  if (term.type === 'variable') return [referenceAt('variable', term)]
  if (term.type !== 'call') return []
  const call = referenceAt('function', term)
  if (call.name !== 'get-function' && call.name !== 'get-mixin') return [call]
  const [first = []] = commaSeparated(term.terms)
  const argument = pairOf(first)?.value ?? first
  const name = literalOf(argument)
  if (!name || !argument[0]) return [call]
  const { start, end } = argument[0]
  return [call, { kind: call.name === 'get-mixin' ? 'mixin' : 'function', name: canonicalName(name), start, end }]
}

/** The placeholders in the selector of an `@extend`. */
export function placeholdersIn(selector: Term[]): Reference[] {
  return selector.flatMap(({ type, text, start, end }, index) =>
    type === 'word' && isSymbol(selector[index - 1], '%')
      ? { kind: 'placeholder' as const, name: text, start: start - 1, end }
      : [],
  )
}

/** In a selector, Sass evaluates nothing else. */
export function interpolationsIn(terms: Term[]): Term[] {
  return terms.flatMap((term) => (term.type === 'interpolation' ? term : interpolationsIn(term.terms)))
}

function referenceAt(kind: Reference['kind'], term: Pick<Term, 'text' | 'namespace' | 'start'>): Reference {
  const { text, start } = term
  const end = start + (term.namespace ? term.namespace.length + 1 : 0) + (kind === 'variable' ? 1 : 0) + text.length
  // The minus of `-theme.$gap` is an operator.
  const sign = term.namespace?.startsWith('-') ? 1 : 0
  return { kind, name: canonicalName(text), namespace: term.namespace?.slice(sign), start: start + sign, end }
}

function namesIn(code: string, syntax: Syntax): Names {
  const names: Names = { references: [], declared: new Set() }
  for (const statement of descendants(parseTolerant(code, syntax).statements)) addStatement(statement, names)
  return names
}

function addStatement(statement: Statement, names: Names): void {
  const { type, name, namespace, start } = statement
  const terms = withoutComments(statement.terms)
  const call = isCallable(statement) || isAtRule(statement, 'include') ? callOf(terms) : undefined
  if (call && name === 'include') {
    names.references.push(referenceAt('mixin', { ...call, text: call.name, start: terms[0]?.start ?? start }))
    addExpression(call.inside, true, names)
    if (call.after[0]?.text === 'using') addParameters(call.after.at(-1)?.terms ?? [], names)
  } else if (call) {
    names.declared.add(`${name}:${canonicalName(call.name)}`)
    addParameters(call.inside, names)
  } else if (isAtRule(statement, 'each', 'for')) {
    const split = terms.findIndex((term) => isWord(term, 'in') || isWord(term, 'from'))
    addParameters(terms.slice(0, split), names)
    addExpression(terms.slice(split), false, names)
  } else if (type === 'rule' || isAtRule(statement, 'extend')) {
    if (type !== 'rule') names.references.push(...placeholdersIn(terms))
    addExpression(interpolationsIn(terms), false, names)
  } else {
    if (namespace) names.references.push(referenceAt('variable', { text: name, namespace, start }))
    else if (type === 'variable') names.declared.add(`variable:${canonicalName(name)}`)
    addExpression(terms, false, names)
  }
}

function addParameters(terms: Term[], names: Names): void {
  for (const [parameter, ...fallback] of commaSeparated(terms)) {
    names.declared.add(`variable:${canonicalName(parameter?.text ?? '')}`)
    addExpression(fallback, false, names)
  }
}

/** Among arguments `$name:` is a keyword. In a map it is a key that a variable gives. */
function addExpression(all: Term[], areArguments: boolean, names: Names): void {
  const terms = withoutComments(all)
  for (const [index, term] of terms.entries()) {
    if (areArguments && term.type === 'variable' && isSymbol(terms[index + 1], ':')) continue
    names.references.push(...referencesOfTerm(term))
    addExpression(term.terms, term.type === 'call' || isWord(terms[index - 1], 'with'), names)
  }
}
