import { BUILT_IN_MODULES } from '../../evaluate/examples/program.ts'
import { type Reference, referencesIn } from '../../sass/references.ts'
import { Scanner } from '../../sass/scan.ts'
import { isSymbol, type Term } from '../../sass/term.ts'
import { scanValue } from '../../sass/value.ts'

const CLOSERS: Record<string, string> = { '[': ']', '{': '}' }

/**
 * What a reader typed, on one line and without comments. Throws, with a message for the reader, unless the text is one
 * expression that cannot end the rule that it is put in.
 */
export function readExpression(typed: string): string {
  // Whatever is left open takes in this line break, and so reaches the end of the source.
  const source = `${typed.trim().replace(/\s*(?:!default\s*)?;?$/, '')}\n`
  const terms = new Scanner(source, 0, source.length).termsUntil('')
  validate(terms, source)
  const text = oneLine({ type: 'group', text: '', start: 0, end: source.length, terms }, source).trim()
  if (!text) throw new Error('Expected an expression.')
  return text
}

function validate(terms: Term[], source: string): void {
  for (const [index, term] of terms.entries()) {
    const { type, text, start, end } = term
    const next = terms[index + 1]
    const isFlag = isSymbol(term, '!') && !(isSymbol(next, '=') || /^important$/i.test(next?.text ?? ''))
    if (isFlag || ((type === 'symbol' || type === 'group') && ';{}])\\'.includes(text))) throw unexpected(text)
    if (type === 'comment' && end === source.length) throw unexpected('/*')
    validate(term.terms, source)
    if (type === 'string' && (end - start < text.length + 2 || /[\n\r\f]/.test(literalText(term, source)))) {
      throw new Error(`Expected a closing ${source[start]}.`)
    }
    const closer = type === 'interpolation' ? '}' : (CLOSERS[text] ?? ')')
    if (end === source.length) throw new Error(`Expected a closing ${closer}.`)
    if (type === 'url' && !isPlainUrl(term, source)) throw new Error('Expected quotes around the URL.')
  }
}

function unexpected(token: string): Error {
  return new Error(`Unexpected "${token}". Write one Sass expression.`)
}

/** Sass reads any other `url(` as a call, in which `//` starts a comment and a quote starts a string. */
function isPlainUrl(url: Term, source: string): boolean {
  const inside = literalText(url, source).slice('url('.length, -1).trim()
  return /^[\s([{,:]?$/.test(source.charAt(url.start - 1)) && !/[\s"'($\\]/.test(inside)
}

/** The source of a string or URL without its interpolations. */
function literalText({ start, end, terms }: Term, source: string): string {
  const starts = [start, ...terms.map((inner) => inner.end)]
  return starts.map((from, index) => source.slice(from, terms[index]?.start ?? end)).join('')
}

function oneLine({ type, start, end, terms }: Term, source: string): string {
  const collapse = (text: string): string => (type === 'string' ? text : text.replace(/\s+/g, ' '))
  let result = ''
  let gap = ''
  let at = start
  for (const inner of terms) {
    gap += source.slice(at, inner.start)
    at = inner.end
    if (inner.type === 'comment') gap += ' '
    else {
      result += collapse(gap) + oneLine(inner, source)
      gap = ''
    }
  }
  return result + collapse(gap + source.slice(at, end))
}

/** In parentheses where a comma would otherwise end it, as in `with (…)`, a map or a call. */
export function asArgument(text: string): string {
  return scanValue(text).some((term) => isSymbol(term, ',')) ? `(${text})` : text
}

/** Replaces each reference for which `rename` gives a text. */
export function renameReferences(expression: string, rename: (reference: Reference) => string | undefined): string {
  let result = ''
  let copied = 0
  for (const reference of referencesIn(expression)) {
    // The name in `get-function("name")` is a string, and has no namespace to change.
    const renamed = /["']/.test(expression.charAt(reference.start)) ? undefined : rename(reference)
    if (renamed === undefined) continue
    result += expression.slice(copied, reference.start) + renamed
    copied = reference.end
  }
  return result + expression.slice(copied)
}

export function isBuiltIn(namespace: string | undefined): namespace is string {
  return BUILT_IN_MODULES.includes(namespace ?? '')
}

/** The `@use` rules of Sass's own modules that the expressions need. */
export function builtInRules(expressions: string[]): string[] {
  const namespaces = new Set(expressions.flatMap((text) => referencesIn(text)).map(({ namespace }) => namespace))
  return BUILT_IN_MODULES.filter((name) => namespaces.has(name)).map((name) => `@use "sass:${name}";`)
}
