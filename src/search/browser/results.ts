import { wordsOf } from './fold.ts'
import { type Hit, nameHit } from './hit.ts'
import type { Match } from './rank.ts'

const MAX_NAMES = 50

/** Names come first, unless they are all fuzzy matches and the prose has the very words that were typed. */
export function mergeResults(query: string, matches: Match[], prose: Hit[]): Hit[] {
  const names = matches.slice(0, MAX_NAMES).map(({ name }) => nameHit(name))
  const verbatim = matches[0]?.fuzzy ? prose.filter((hit) => hasExactWords(hit, query)) : []
  const seen = new Set<string>()
  return [...verbatim, ...names, ...prose].filter(({ url, title }) => {
    const key = `${url} ${title}`
    return !seen.has(key) && seen.add(key)
  })
}

function hasExactWords({ title, summary = '' }: Hit, query: string): boolean {
  // What is written as code asks for a name.
  if (!/^[\p{L}\p{M}\p{N}\s]+$/u.test(query)) return false
  const words = wordsOf(`${title} ${summary}`)
  return wordsOf(query).every((word) => words.includes(word))
}
