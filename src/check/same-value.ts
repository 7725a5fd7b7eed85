import parseValue from 'postcss-value-parser'
import { withoutComments } from '../sass/term.ts'
import { scanValue } from '../sass/value.ts'

const PROSE_WORD = /^(?:an?|the|of|from|if|see|same|as|by|for|is|default|value|map|list|empty|optional|required|->|=>)$/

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
