import { BUILT_IN_MODULES } from '../../evaluate/examples/program.ts'
import { canonicalName } from '../../support/names.ts'

/** What a reader typed, on one line and without comments. */
export interface Expression {
  text: string
  /** As long as `text`, with the insides of strings and URLs blanked. */
  code: string
}

/** A variable or a function that an expression names. */
export interface Mention {
  kind: 'variable' | 'function'
  namespace?: string
  name: string
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '#{': '}', '"': '"', "'": "'" }
const CODE_TOKEN =
  /(?<gap>(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)+)|(?<raw>(?<=^|[\s(,:])url\((?:[!%&*-[\]-~]|#(?!\{))*\)|\\.)|#\{|\/\*|!=|!\s*important|[\s\S]/iy
const STRING_TOKEN = /\\.|#\{|[\s\S]/y
const NAME = String.raw`[\w\u0080-\uffff-]+`
// A minus before a namespace is an operator, and `$name:` is a keyword argument.
const MENTION = new RegExp(
  String.raw`(?:([a-z_][\w-]*)\.)?(?:\$(${NAME})(?![\w-])(?!\s*:)|(?<![\w$-])(?!-[\w-]+\.)(${NAME})(?=\())`,
  'gi',
)

function isQuote(closer: string | undefined): boolean {
  return closer === '"' || closer === "'"
}

/** Throws, with a message for the reader, unless the text is one expression that cannot end the rule it is put in. */
export function readExpression(typed: string): Expression {
  const source = typed.trim().replace(/\s*(?:!default\s*)?;?$/, '')
  const open: string[] = []
  let text = ''
  let code = ''
  for (let at = 0; at < source.length; ) {
    const quoted = isQuote(open.at(-1))
    const pattern = quoted ? STRING_TOKEN : CODE_TOKEN
    pattern.lastIndex = at
    const match = pattern.exec(source) as RegExpExecArray
    const token = match.groups?.gap ? ' ' : match[0]
    at = pattern.lastIndex
    const closes = token === open.at(-1)
    const closer = quoted && token !== '#{' ? undefined : CLOSERS[token]
    if (closes) open.pop()
    else if (closer) open.push(closer)
    else if (quoted && /[\n\r\f]/.test(token)) break
    else if (!quoted && /^(?:[;{}\])!\\]|\/\*)$/.test(token)) {
      throw new Error(`Unexpected "${token}". Write one Sass expression.`)
    }
    text += token
    code += match.groups?.raw || (quoted && !closes && !closer) ? '?'.repeat(token.length) : token
  }
  if (open.length > 0) throw new Error(`Expected a closing ${open.at(-1)}.`)
  if (!text.trim()) throw new Error('Expected an expression.')
  return { text: text.trim(), code: code.trim() }
}

/** The parts between the commas that no bracket or string holds. */
export function splitAtCommas(expression: string): string[] {
  const { text, code } = readExpression(expression)
  const ends = [-1]
  let depth = 0
  for (const { 0: mark, index } of code.matchAll(/[()[\]{},]/g)) {
    if (mark !== ',') depth += '([{'.includes(mark) ? 1 : -1
    else if (depth === 0) ends.push(index)
  }
  return ends.map((end, at) => text.slice(end + 1, ends[at + 1]).trim())
}

/** In parentheses where a comma would otherwise end it, as in `with (…)`, a map or a call. */
export function asArgument(text: string): string {
  return splitAtCommas(text).length > 1 ? `(${text})` : text
}

function mentionOf([, namespace, variable, call]: RegExpMatchArray): Mention {
  return { kind: variable ? 'variable' : 'function', namespace, name: canonicalName(variable ?? call ?? '') }
}

export function mentionsIn(text: string): Mention[] {
  return [...readExpression(text).code.matchAll(MENTION)].map(mentionOf)
}

/** Replaces each mention for which `rename` gives a text. */
export function renameMentions(expression: string, rename: (mention: Mention) => string | undefined): string {
  const { text, code } = readExpression(expression)
  let result = ''
  let copied = 0
  for (const match of code.matchAll(MENTION)) {
    result += text.slice(copied, match.index) + (rename(mentionOf(match)) ?? match[0])
    copied = match.index + match[0].length
  }
  return result + text.slice(copied)
}

export function isBuiltIn(namespace: string | undefined): namespace is string {
  return BUILT_IN_MODULES.includes(namespace ?? '')
}

/** The `@use` rules of Sass's own modules that the expressions need. */
export function builtInRules(expressions: string[]): string[] {
  const namespaces = new Set(expressions.flatMap(mentionsIn).map((mention) => mention.namespace))
  return BUILT_IN_MODULES.filter((name) => namespaces.has(name)).map((name) => `@use "sass:${name}";`)
}
