import { fold, WORD, wordsOf } from './fold.ts'
import { isUnspaced } from './unspaced.ts'

const LEAD = 30
const LENGTH = 200

/** Whether a word of a text is a form of a typed word: `rounded` of `rounding`, and of `rou`. */
function isFormOf(typed: string, word: string): boolean {
  if (word.startsWith(typed)) return true
  // Scripts without spaces have many words in one run of letters.
  if (isUnspaced(typed)) return word.includes(typed)
  return word.startsWith(typed.slice(0, Math.max(3, Math.ceil(typed.length * 0.6))))
}

export function hasEveryWord(text: string, query: string): boolean {
  const words = wordsOf(text)
  return wordsOf(query).every((typed) => words.some((word) => isFormOf(typed, word)))
}

/** The start and end of each word of `text` that the query names. */
export function matchesIn(text: string, query: string): [number, number][] {
  const typedWords = wordsOf(query)
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index }): [number, number][] => {
    const typed = typedWords.find((each) => isFormOf(each, fold(word)))
    if (!typed) return []
    const inside = isUnspaced(typed) ? word.indexOf(typed) : -1
    return [inside < 0 ? [index, index + word.length] : [index + inside, index + inside + typed.length]]
  })
}

/** A line of `text` that has a match near its start. */
export function excerpt(text: string, query: string): string {
  const at = matchesIn(text, query)[0]?.[0] ?? 0
  if (at <= LEAD) return text.slice(0, LENGTH)
  const space = text.indexOf(' ', at - LEAD)
  const start = space >= 0 && space < at ? space + 1 : at
  return `…${text.slice(start, start + LENGTH)}`
}
