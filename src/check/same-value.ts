import parseValue from 'postcss-value-parser'
import { isSymbol, splitFlags, type Term, withoutComments } from '../sass/term.ts'
import { scanValue } from '../sass/value.ts'
import { canonicalName } from '../support/names.ts'

const PROSE_WORD = /^(?:an?|the|of|from|if|see|same|as|by|for|is|default|value|map|list|empty|optional|required|->|=>)$/

/** A value without what Sass ignores or readers take for the same: quotes, spaces, `.5` and `0.5`, `#FFF` and `#fff`. */
export function normalValue(text: string): string {
  const code = text.trim().replace(/^`(.*)`$|;$/s, '$1')
  // Docs leave out the quotes around a URL, whose `//` then starts no comment.
  if (/^[a-z]+:\/\/\S+$/.test(code)) return code
  const { value } = splitFlags(scanValue(code))
  const [only] = value
  const isBracketed = value.length === 1 && only?.type === 'group' && only.text === '(' && only.terms.length > 0
  return normalTerms(isBracketed ? only.terms : value)
}

function normalTerms(all: Term[]): string {
  const terms = withoutComments(all)
  return terms
    .map((term, index) => {
      const previous = terms[index - 1]
      return (previous && previous.end < term.start ? ' ' : '') + normalTerm(term, previous)
    })
    .join('')
    .replace(/ ?([,:*/+]) ?/g, '$1')
    .replace(/,$/, '')
}

function normalTerm({ type, text, namespace, terms }: Term, previous: Term | undefined): string {
  const name = canonicalName(text.toLowerCase())
  if (type === 'variable') return `$${canonicalName(text)}`
  if (type === 'url') return `url(${text.trim()})`
  if (type === 'interpolation') return `#{${normalTerms(terms)}}`
  if (type === 'group') return text === '[' ? `[${normalTerms(terms)}]` : `(${normalTerms(terms)})`
  if (type === 'call') {
    const [map, comma, ...keys] = withoutComments(terms)
    const isLookUp = name === 'map-get' || (namespace === 'map' && name === 'get')
    // Docs write `$tags('tone')` for the look-up.
    if (isLookUp && map?.type === 'variable' && isSymbol(comma, ','))
      return `${normalTerms([map])}(${normalTerms(keys)})`
    return `${name}(${normalTerms(terms)})`
  }
  if (type !== 'word') return text
  if (isSymbol(previous, '#')) return name.length === 3 ? name.replace(/./g, '$&$&') : name
  const number = parseValue.unit(text)
  if (!number) return name
  return Number(number.number) === 0 ? '0' : `${Number(number.number)}${number.unit}`
}

/** Whether a documented default is words about the value, such as "$notices map", and not a value. */
export function isProse(documented: string, actual: string): boolean {
  if (/\.\.\.|…/.test(documented)) return true
  const words = wordsOf(documented)
  if (words.some((word) => PROSE_WORD.test(word.toLowerCase()))) return true
  const hasPlainWord = words.some((word) => /^\p{L}+$/u.test(word))
  const hasNumber = words.some((word) => parseValue.unit(word))
  return words.length > 1 && hasPlainWord && !hasNumber && wordsOf(actual).length === 1
}

/** The parts of a value between spaces and separators. A string or a bracket is never split. */
function wordsOf(value: string): string[] {
  const words: string[] = []
  let end = -1
  for (const term of withoutComments(scanValue(value))) {
    if (term.type === 'symbol' && ',:/'.includes(term.text)) continue
    const joinsPrevious = term.start === end && term.type !== 'string'
    words.push((joinsPrevious ? words.pop() : '') + value.slice(term.start, term.end))
    end = term.end
  }
  return words
}
