import type { Library } from '../model/library.ts'
import type { Reading, SourceFile } from '../model/reading.ts'
import type { Token } from '../model/token.ts'
import { groupBy } from '../support/group-by.ts'
import { memoize, memoizeBounded } from '../support/memoize.ts'
import { hyphenated, titleOf, wordsOf } from '../support/words.ts'
import { parseColor } from './color.ts'

/** Words that say only that a name is a token, or what kind of one. All words here are in the singular. */
const GENERIC = new Set(
  'color colour palette theme token setting config variable var global sys system ref core scale'.split(' '),
)
/** Words that name a part of the library's design, though a helper class or a file may have them too. */
const FOUNDATION = new Set(
  `base default body root site page brand accent primary secondary tertiary neutral success info warning danger error
  status state light dark background bg surface foreground fg text link focus border box shadow elevation radius radii
  rounded corner font family type typography typeface heading h1 h2 h3 h4 h5 h6 display weight line leading size small
  medium large space spacing spacer gap gutter margin padding layout grid breakpoint bp mq screen media functional`.split(
    /\s+/,
  ),
)
/** Those of them that name a component where a file of styles has that very name. */
const ALSO_COMPONENTS = ['box', 'media', 'page']

/** What a token is about, as far as its name tells. */
export interface Subjects {
  /** The words of its name, without the library's prefix and without those that say nothing. */
  wordsOf(token: Token): string[]
  /** Of the map, or the nested map, that holds an entry. */
  titleOfMap(entry: Token): string
  isFoundation(word: string | undefined): boolean
  isComponent(word: string | undefined): boolean
}

const split = memoizeBounded((name) => wordsOf(name.replace(/(?<=\p{L}{3})(?=\d)/gu, '-')).filter(Boolean))

function isFoundation(word: string | undefined): boolean {
  if (word === undefined || /^\d/.test(word)) return true
  return FOUNDATION.has(word) || GENERIC.has(word) || parseColor(word) !== undefined
}

/** The words that most names start with, such as `pf` and `v6`. */
function sharedPrefix(names: string[][]): string[] {
  const [[first, rest] = []] = [...groupBy(names, ([word]) => word)].sort(([, a], [, b]) => b.length - a.length)
  if (!first || !rest || rest.length * 2 <= names.length || isFoundation(first)) return []
  const tails = rest.map((words) => words.slice(1))
  const isFollowedByWords = tails.filter(([next]) => next && !/^\d/.test(next)).length * 2 > tails.length
  return tails.length > 2 && isFollowedByWords ? [first, ...sharedPrefix(tails)] : []
}

export function findSubjects(tokens: Token[], library: Library, { files }: Reading): Subjects {
  const classes = library.classes.map(({ name }) => split(name))
  const named = groupBy(tokens, ({ source, isScoped }) => (source === 'entry' || isScoped ? undefined : source))
  const nameLists = [...named.values()].map((list) => list.map(({ path }) => split(path[0] ?? '')))
  const prefixes = new Set([...nameLists, classes].flatMap(sharedPrefix))
  const withoutPrefix = (words: string[]): string[] => {
    const start = words.findIndex((word) => !prefixes.has(word))
    return start < 0 ? words : words.slice(start)
  }

  const withMixins = new Set(library.items.filter(({ kind }) => kind === 'mixin').map(({ file }) => file))
  const stemOf = ({ path }: SourceFile): string[] =>
    withoutPrefix(split(path.replace(/(?:\/_?index)?\.\w+$/, '').replace(/^.*\//, '')))
  const stems = files.filter(({ path, hasStyles }) => hasStyles || withMixins.has(path)).map(stemOf)
  const firstWords = [...classes.map(withoutPrefix), ...stems].map(([word]) => word)
  const styledFiles = files.filter(({ hasStyles }) => hasStyles).map((file) => stemOf(file).join('-'))
  const components = new Set([
    ...firstWords.filter((word) => !isFoundation(word)),
    ...styledFiles.filter((name) => ALSO_COMPONENTS.includes(name)),
  ])

  return {
    wordsOf: memoize(({ path: [name = '', ...keys] }: Token) => {
      const words = [...withoutPrefix(split(name)), ...keys.flatMap(split)]
      return words.filter((word, index) => !GENERIC.has(word) && word !== words[index - 1])
    }),
    titleOfMap: ({ path }) => titleOf(withoutPrefix(hyphenated(path.slice(0, -1).join('-')).split('-')).join('-')),
    isFoundation,
    isComponent: (word) => components.has(word),
  }
}
