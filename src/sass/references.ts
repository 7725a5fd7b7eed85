import { canonicalName } from '../support/names.ts'
import { Scanner } from './scan.ts'
import { callOf } from './signature.ts'
import { ParseError } from './source-text.ts'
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
 * Every reference in a piece of Sass, in order: a value, an example or a whole file, in either syntax. The code need
 * not parse. Comments, strings and URLs hold no reference outside `#{}`. A CSS function such as `calc()` counts as a
 * function, since only the caller knows which functions exist.
 */
export function referencesIn(code: string): Reference[] {
  return namesIn(code).references
}

/** The references to members that the code does not declare itself, in any scope. */
export function externalReferencesIn(code: string): Reference[] {
  const { references, declared } = namesIn(code)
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

function referenceAt(kind: Reference['kind'], term: Pick<Term, 'text' | 'namespace' | 'start'>): Reference {
  const { text, start } = term
  const end = start + (term.namespace ? term.namespace.length + 1 : 0) + (kind === 'variable' ? 1 : 0) + text.length
  // The minus of `-theme.$gap` is an operator.
  const sign = term.namespace?.startsWith('-') ? 1 : 0
  return { kind, name: canonicalName(text), namespace: term.namespace?.slice(sign), start: start + sign, end }
}

function namesIn(code: string): Names {
  const names: Names = { references: [], declared: new Set() }
  const scanner = new Scanner(code, 0, code.length)
  try {
    for (; scanner.at < code.length; scanner.at++) {
      const terms = withoutComments(scanner.termsUntil('{;}'))
      const isIndented = scanner.at >= code.length
      for (const statement of isIndented ? splitLines(terms, code) : [terms]) {
        addStatement(statement, code[scanner.at], names)
      }
    }
  } catch (error) {
    // Brackets nest too deep. Whoever compiles the code reports that.
    if (!(error instanceof ParseError)) throw error
  }
  return names
}

function splitLines(terms: Term[], code: string): Term[][] {
  const lines: Term[][] = []
  for (const [index, term] of terms.entries()) {
    if (index === 0 || code.slice(terms[index - 1]?.end, term.start).includes('\n')) lines.push([])
    lines.at(-1)?.push(term)
  }
  return lines
}

/** `terminator` is the `{`, `;` or `}` after the statement. The indented syntax has none. */
function addStatement(terms: Term[], terminator: string | undefined, names: Names): void {
  const [first, second] = terms
  const isAtRule = isSymbol(first, '@')
  const isShorthand = !terminator && first?.type === 'symbol' && first.end === second?.start
  const keyword = isAtRule ? second?.text : isShorthand ? { '+': 'include', '=': 'mixin' }[first.text] : undefined
  const rest = isAtRule ? [...(second?.terms ?? []), ...terms.slice(2)] : terms.slice(keyword ? 1 : 0)
  const call = /^(include|mixin|function)$/.test(keyword ?? '') ? callOf(rest) : undefined
  if (call && keyword === 'include') {
    names.references.push(referenceAt('mixin', { ...call, text: call.name, start: rest[0]?.start ?? 0 }))
    addExpression(call.inside, true, names)
    if (call.after[0]?.text === 'using') addParameters(call.after.at(-1)?.terms ?? [], names)
  } else if (call) {
    names.declared.add(`${keyword}:${canonicalName(call.name)}`)
    addParameters(call.inside, names)
  } else if (keyword === 'each' || keyword === 'for') {
    const split = rest.findIndex(({ type, text }) => type !== 'variable' && /^(in|from)$/.test(text))
    addParameters(rest.slice(0, split), names)
    addExpression(rest.slice(split), false, names)
  } else if (!keyword && first?.type === 'variable' && !first.namespace && isSymbol(second, ':')) {
    names.declared.add(`variable:${canonicalName(first.text)}`)
    addExpression(terms.slice(2), false, names)
  } else {
    if (keyword === 'extend') names.references.push(...placeholdersIn(rest))
    // The `not()` of `a:not(.b)` is no function.
    const isPseudoClass = (term: Term, index: number): boolean =>
      terminator === '{' && !keyword && isSymbol(rest[index - 1], ':') && rest[index - 1]?.end === term.start
    addExpression(
      rest.flatMap((term, index) => (term.type === 'call' && isPseudoClass(term, index) ? term.terms : term)),
      false,
      names,
    )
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
