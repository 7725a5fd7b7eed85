import { LIMITS } from '../support/limits.ts'
import { ParseError } from './source-text.ts'
import type { Term } from './term.ts'

const NAME = /(?:[\w\u0080-\uffff-]+|\\[^\n])+/y
const NUMBER = /-?(?:\d*\.)?\d+(?:%|[a-zA-Z]+(?![\w]))?(?![\w\u0080-\uffff])/y
const RAW_URL = /\(\s*(?:[^\s'"()$#\\]|#(?!\{)|\\[^\n])*\s*(?:\)|#\{)/y
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }
const NAMES_A_CALLABLE = /^(@mixin|@function|@include|[=+])$/

/** Splits Sass into terms. The parsers give a statement's text as one string, which says nothing of its maps, parameters and calls. */
export class Scanner {
  at: number
  /** Whether it has met a bracket or a comment that is never closed. */
  hasUnclosed = false
  /** Whether `;` and `}` end every open bracket. That misreads a few valid values, but confines a syntax error. */
  recovers = false
  readonly #text: string
  readonly #end: number
  #depth = 0
  #keyword = ''
  #headStart = 0
  #inCustomProperty = false

  constructor(text: string, start: number, end: number) {
    this.#text = text
    this.at = start
    this.#end = end
  }

  /** The terms of a statement up to its block or its end. `keyword` is the at-rule's, which it has just passed. */
  head(keyword: string, stops = '{;}'): Term[] {
    this.#keyword = keyword
    this.#headStart = this.at
    // Sass takes a custom property's value as it is, with any braces and slashes.
    this.#inCustomProperty = !keyword && this.#text.startsWith('--', this.at)
    return this.termsUntil(this.#inCustomProperty ? stops.replace('{', '') : stops)
  }

  termsUntil(stops: string): Term[] {
    const terms: Term[] = []
    while (this.at < this.#end) {
      const char = this.#text.charAt(this.at)
      if (stops.includes(char)) break
      if (char <= ' ') this.at++
      else terms.push(this.#term(char))
    }
    return terms
  }

  /** Each `#{}` of a text in which nothing else is code. */
  interpolations(): Term[] {
    const terms: Term[] = []
    while (this.at < this.#end) {
      if (this.#text.startsWith('#{', this.at)) terms.push(this.#interpolation())
      else this.at++
    }
    return terms
  }

  #term(char: string): Term {
    const start = this.at
    const next = this.#text[start + 1]
    if (char === '/' && (next === '*' || (next === '/' && !this.#inCustomProperty))) return this.comment()
    if (char === '"' || char === "'") return this.#string(char)
    if (char === '#' && next === '{') return this.#interpolation()
    if (char in CLOSERS) return this.#finish('group', start, char, this.#bracketed())
    if (char === '$') return this.#variable(start)
    const isSign = char === '-' && next === '$'
    const number = this.#take(NUMBER)
    if (number) return this.#finish('word', start, number)
    const name = isSign ? '' : this.#take(NAME)
    if (name) return this.#named(start, name)
    const symbol = this.#text.startsWith('...', start) ? '...' : char
    this.at += symbol.length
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
    if (this.#isRawUrl(name, start)) return this.#string(')', start)
    return this.#finish('call', start, name, this.#bracketed())
  }

  #isRawUrl(name: string, start: number): boolean {
    const functions = this.#keyword.endsWith('document') ? /^(url|url-prefix|domain)$/i : /^url$/i
    if (!functions.test(name)) return false
    // A mixin or function may itself be called `url`.
    if (NAMES_A_CALLABLE.test(this.#keyword) && !this.#text.slice(this.#headStart, start).trim()) return false
    RAW_URL.lastIndex = this.at
    // The start of an address tells enough, and a data URI can be too long for a regular expression's stack.
    return /^\(\s*data:/i.test(this.#text.slice(this.at, this.at + 40)) || RAW_URL.test(this.#text)
  }

  #variable(start: number): Term {
    this.at++
    const name = this.#take(NAME)
    return this.#finish(name ? 'variable' : 'symbol', start, name || '$')
  }

  /** The comment that starts here. */
  comment(): Term {
    const start = this.at
    const isSilent = this.#text[start + 1] === '/'
    const close = this.#text.indexOf(isSilent ? '\n' : '*/', start + 2)
    this.hasUnclosed ||= close < 0 && !isSilent
    this.at = close < 0 ? this.#end : Math.min(this.#end, isSilent ? close : close + 2)
    return this.#finish('comment', start, this.#text.slice(start, this.at))
  }

  #string(close: string, start = this.at): Term {
    const from = ++this.at
    const inner: Term[] = []
    // A quoted string cannot hold a line break, so one that lacks its closing quote ends with its line.
    const lineBreak = close === ')' ? close : '\n'
    while (this.at < this.#end && this.#text[this.at] !== close && this.#text[this.at] !== lineBreak) {
      if (this.#text[this.at] === '#' && this.#text[this.at + 1] === '{') inner.push(this.#interpolation())
      else this.at += this.#text[this.at] === '\\' ? 2 : 1
    }
    const content = this.#text.slice(from, this.at)
    if (this.#text[this.at] === close) this.at++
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
    const closer = CLOSERS[this.#text.charAt(this.at++)] ?? ''
    const terms = this.termsUntil(this.recovers ? `${closer};}` : closer)
    if (this.#text[this.at] === closer) this.at++
    else this.hasUnclosed = true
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
