import bash from 'refractor/bash'
import { refractor } from 'refractor/core'
import css from 'refractor/css'
import javascript from 'refractor/javascript'
import json from 'refractor/json'
import markup from 'refractor/markup'
import sass from 'refractor/sass'
import scss from 'refractor/scss'
import type { Code } from '../model/page.ts'
import { escapeHtml } from '../support/html.ts'

export type Highlight = (text: string, language: string) => Code

// Prism's grammars, not Shiki's: these took an eighth of the time. docs/performance.md has the figures.
for (const grammar of [markup, css, scss, sass, javascript, json, bash]) refractor.register(grammar)

type Grammar = Record<string, { pattern: RegExp } | undefined>

// Marks that get no colour are half of all tokens. And a pattern that failed at the start of a word or statement need
// not be tried from each later character, which takes quadratic time in a long map.
for (const name of ['css', 'scss']) {
  const grammar = refractor.languages[name] as Grammar
  delete grammar.punctuation
  delete grammar.operator
}
const { selector, property } = refractor.languages.scss as Grammar
if (selector) selector.pattern = new RegExp(String.raw`(?=\S)(?<=(?:^|[@;{}()])\s*)${selector.pattern.source}`)
if (property) property.pattern = new RegExp(String.raw`(?<![-\w])${property.pattern.source}`)

type Token = string | { type: string; alias?: string | string[]; content: Token | Token[] }

/** Refractor's types leave out the tokenizer that it inherits from Prism. */
const prism = refractor as unknown as { tokenize(text: string, grammar: unknown): Token[] }

/** The class of each kind of token. The theme's CSS colours them, so that one pass serves light and dark. */
const CLASSES = new Map(
  Object.entries({
    c: ['comment', 'doctype'],
    k: ['keyword', 'rule', 'important', 'tag'],
    v: ['variable'],
    s: ['string', 'attr-value'],
    n: ['property', 'number', 'boolean'],
    f: ['function', 'selector', 'attr-name'],
  }).flatMap(([name, types]) => types.map((type) => [type, name])),
)

/** The grammars backtrack over text without punctuation, such as a data URI, so code that has much of it stays plain. */
const LONGEST_RUN = 2000
const LONGEST_CODE = 100_000

function isTame(text: string): boolean {
  return text.length <= LONGEST_CODE && text.split(/[;{}()<>]/).every((run) => run.length <= LONGEST_RUN)
}

function mark(token: Token | Token[]): string {
  if (typeof token === 'string') return escapeHtml(token)
  if (Array.isArray(token)) return token.map(mark).join('')
  const name = CLASSES.get(token.type) ?? CLASSES.get(String(token.alias))
  return name ? `<span class="${name}">${mark(token.content)}</span>` : mark(token.content)
}

/** Each distinct snippet is highlighted once. */
export function createHighlight(): Highlight {
  const known = new Map<string, Code>()
  return (text, language) => {
    const key = `${language}\n${text}`
    let code = known.get(key)
    if (!code) {
      const grammar = Object.hasOwn(refractor.languages, language) && refractor.languages[language]
      const html = typeof grammar === 'object' && isTame(text) ? mark(prism.tokenize(text, grammar)) : escapeHtml(text)
      code = { language, text, html }
      known.set(key, code)
    }
    return code
  }
}
