import parseValue from 'postcss-value-parser'
import { canonicalName } from '../support/names.ts'
import { isSymbol, splitFlags, type Term, withoutComments } from './term.ts'
import { scanValue } from './value.ts'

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
