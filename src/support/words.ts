import { memoizeBounded } from './memoize.ts'
import { slug } from './names.ts'

function singular(word: string): string {
  if (word.length < 4 || /(ss|us|is)$/.test(word)) return word
  return word.replace(/ies$/, 'y').replace(/(x|ss|sh|ch)es$|s$/, '$1')
}

/** `TagOverflow` becomes `tag-overflow`. */
export function hyphenated(name: string): string {
  return slug(name === name.toLowerCase() ? name : name.replace(/(\p{Ll})(\p{Lu})/gu, '$1-$2'))
}

const singularWord = memoizeBounded(singular)

/** The words of a name in the singular, so that `ButtonGroups` and `button-group` compare as equal. */
export function wordsOf(name: string): string[] {
  return hyphenated(name).split('-').map(singularWord)
}

/** `wordsOf` as one key. */
export const singularSlug = memoizeBounded((name): string => wordsOf(name).join('-'))

/** Whether all the words of `part` stand in `name`, in a row. */
export function containsWords(name: string, part: string): boolean {
  return `-${singularSlug(name)}-`.includes(`-${singularSlug(part)}-`)
}

/** Words that say what kind of Sass a file holds, and nothing of what it is for. */
const KIND_WORDS = new Set(
  'variable var setting config option token map mixin function placeholder style css theme'.split(' '),
)

export function namesKindOfSass(name: string): boolean {
  return wordsOf(name).some((word) => KIND_WORDS.has(word))
}

const INITIALS = /^([b-df-hj-np-tv-xz]{2,4}|ui|ai|api|xy|url)$/
const SMALL_WORD = /^(an?|and|at|by|for|in|of|on|or|the|to)$/

/** `button-groups` becomes `Button Groups`, and `css-grid` becomes `CSS Grid`. */
export function titleOf(name: string): string {
  return name
    .split('-')
    .map((word, index) => {
      if (INITIALS.test(word)) return word.toUpperCase()
      return index > 0 && SMALL_WORD.test(word) ? word : word.replace(/^./u, (first) => first.toUpperCase())
    })
    .join(' ')
}
