import { LIMITS } from '../support/limits.ts'
import { ParseError } from './source-text.ts'
import type { Term } from './term.ts'

const NAME = /(?:[\w\u0080-\uffff-]+|\\[^\n])+/y
const NUMBER = /-?(?:\d*\.)?\d+(?:%|[a-zA-Z]+(?![\w]))?(?![\w\u0080-\uffff])/y
const RAW_URL = /\(\s*(?:[^\s'"()$#\\]|#(?!\{)|\\[^\n])*\s*(?:\)|#\{)/y
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }

/**
 * Splits what stands between `start` and the next `{`, `;` or `end` into terms.
 * The parsers give a statement's text as one string, which says nothing of its maps, parameters and calls.
 */
export function scan(text: string, start: number, end: number): Term[] {
  return new Scanner(text, start, end).termsUntil('{;}')
}

export class Scanner {
  at: number
  /** Whether it has met a sign of a bracket or a quote that lacks its partner. */
  hasMetStray = false
  readonly #text: string
  readonly #end: number
  #depth = 0

  constructor(text: string, start: number, end: number) {
    this.#text = text
    this.at = start
    this.#end = end
  }

  termsUntil(stops: string): Term[] {
    const terms: Term[] = []
    while (this.at < this.#end) {
      const char = this.#text.charAt(this.at)
      if (char <= ' ') this.at++
      else if (stops.includes(char)) break
      else terms.push(this.#term(char))
    }
    return terms
  }

  #term(char: string): Term {
    const start = this.at
    const next = this.#text[start + 1]
    if (char === '/' && (next === '/' || next === '*')) return this.#comment(next === '/')
    if (char === '"' || char === "'") return this.#string(char)
    if (char === '#' && next === '{') return this.#interpolation()
    this.hasMetStray ||= char === '{'
    if (char in CLOSERS) return this.#finish('group', start, char, this.#bracketed())
    if (char === '$') return this.#variable(start)
    const isSign = char === '-' && next === '$'
    const number = this.#take(NUMBER)
    if (number) return this.#finish('word', start, number)
    const name = isSign ? '' : this.#take(NAME)
    if (name) return this.#named(start, name)
    const symbol = this.#text.startsWith('...', start) ? '...' : char
    this.at += symbol.length
    this.hasMetStray ||= ';})]\\'.includes(symbol)
    return this.#finish('symbol', start, symbol)
  }

  #named(start: number, name: string): Term {
    if (this.#text.startsWith('.$', this.at)) {
      this.at++
      return { ...this.#variable(start), namespace: name }
    }
    if (this.#text[this.at] === '.') {
      const dot = this.at++
      const member = this.#take(NAME)
      if (member && this.#text[this.at] === '(') {
        return { ...this.#finish('call', start, member, this.#bracketed()), namespace: name }
      }
      this.at = dot
    }
    if (this.#text[this.at] !== '(') return this.#finish('word', start, name)
    if (/^(url|url-prefix|domain)$/i.test(name) && this.#isRawUrl()) return this.#string(')', start)
    return this.#finish('call', start, name, this.#bracketed())
  }

  #isRawUrl(): boolean {
    RAW_URL.lastIndex = this.at
    // The start of an address tells enough, and a data URI can be too long for a regular expression's stack.
    return /^\(\s*data:/i.test(this.#text.slice(this.at, this.at + 40)) || RAW_URL.test(this.#text)
  }

  #variable(start: number): Term {
    this.at++
    const name = this.#take(NAME)
    return this.#finish(name ? 'variable' : 'symbol', start, name || '$')
  }

  #comment(isSilent: boolean): Term {
    const start = this.at
    const close = this.#text.indexOf(isSilent ? '\n' : '*/', start + 2)
    this.at = close < 0 ? this.#end : Math.min(this.#end, isSilent ? close : close + 2)
    return this.#finish('comment', start, this.#text.slice(start, this.at))
  }

  #string(close: string, start = this.at): Term {
    const from = ++this.at
    const inner: Term[] = []
    while (this.at < this.#end && this.#text[this.at] !== close) {
      if (this.#text[this.at] === '#' && this.#text[this.at + 1] === '{') inner.push(this.#interpolation())
      else this.at += this.#text[this.at] === '\\' ? 2 : 1
    }
    const content = this.#text.slice(from, this.at++)
    this.hasMetStray ||= content.includes('\n') || (close === ')' && /["']|.\(/.test(content))
    return this.#finish(close === ')' ? 'url' : 'string', start, content, inner)
  }

  #interpolation(): Term {
    const start = this.at++
    return this.#finish('interpolation', start, '', this.#bracketed())
  }

  #bracketed(): Term[] {
    if (++this.#depth > LIMITS.brackets) {
      throw new ParseError(`Maps and brackets nest more than ${LIMITS.brackets} deep.`, this.at, 'nested-too-deep')
    }
    const terms = this.termsUntil(CLOSERS[this.#text.charAt(this.at++)] ?? '')
    this.at++
    this.#depth--
    return terms
  }

  #take(pattern: RegExp): string {
    const start = this.at
    pattern.lastIndex = start
    if (!pattern.test(this.#text)) return ''
    this.at = pattern.lastIndex
    return this.#text.slice(start, this.at)
  }

  #finish(type: Term['type'], start: number, text: string, terms: Term[] = []): Term {
    return { type, text, start, end: Math.min(this.at, this.#end), terms }
  }
}
