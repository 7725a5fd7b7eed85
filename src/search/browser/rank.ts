import type { Name, NameKind } from '../../model/search.ts'
import { fold } from './fold.ts'
import type { HitKind } from './hit.ts'
import { readQuery, type Term } from './query.ts'
import { typoBetween } from './typo.ts'

/** A name with the spellings that queries are compared to. */
export interface Candidate {
  name: Name
  exact: string
  loose: string
  /** `loose`, with a hyphen before each word. */
  words: string
  /** A map key's path, and its last key. */
  keys: string[]
}

export interface Match {
  name: Name
  /** Whether it matches only loosely, or only if the query has a typo. */
  fuzzy: boolean
}

/** How a name can match, best first. The gaps leave room for the kinds of typo. */
const SCORE = {
  exact: 0,
  loose: 1,
  key: 2,
  start: 3,
  /** `make-notice` for `notice`. */
  phrase: 4,
  /** `$notices('border')` for `notice`: one map's many keys must not bury the other names. */
  mapStart: 5,
  typo: 10,
  /** `make-big-notice` for `not make`. */
  words: 20,
  keyTypo: 21,
  inside: 22,
  startTypo: 23,
}
const KIND_ORDER: NameKind[] = [
  'mixin',
  'function',
  'variable',
  'placeholder',
  'rule',
  'page',
  'class',
  'property',
  'anchor',
  'key',
]

export function candidatesOf(names: Name[]): Candidate[] {
  return names.map((name) => {
    const path = name.path ?? []
    const exact = [name.name, ...path].join('.')
    const loose = normalize(exact)
    const keys = path.length > 0 ? [...new Set([path.join('.'), ...path.slice(-1)])].map(normalize) : []
    return { name, exact, loose, words: `-${loose.replaceAll('.', '-')}`, keys }
  })
}

/** The names that match a query, best first. An empty query matches all of `kinds`. */
export function rank(candidates: Candidate[], query: string, kinds?: HitKind[]): Match[] {
  const scorers = readQuery(query).map(scorerFor)
  const found: { candidate: Candidate; score: number; reading: number }[] = []
  for (const candidate of candidates) {
    if (kinds && !kinds.includes(candidate.name.kind)) continue
    let best: (typeof found)[number] | undefined
    scorers.forEach((scorer, reading) => {
      const score = scorer(candidate)
      if (score !== undefined && (!best || score < best.score)) best = { candidate, score, reading }
    })
    if (best) found.push(best)
  }
  return found
    .sort((a, b) => a.score - b.score || a.reading - b.reading || compare(a.candidate, b.candidate))
    .map(({ candidate, score }) => ({ name: candidate.name, fuzzy: score >= SCORE.typo }))
}

/** Map keys come last, and before that the name that leaves the least to type. */
function compare(a: Candidate, b: Candidate): number {
  return (
    Number(a.keys.length > 0) - Number(b.keys.length > 0) ||
    a.loose.length - b.loose.length ||
    KIND_ORDER.indexOf(a.name.kind) - KIND_ORDER.indexOf(b.name.kind)
  )
}

function scorerFor({ text, kinds, literal }: Term): (candidate: Candidate) => number | undefined {
  const typed = normalize(text)
  const words = typed.match(/[^.-]+/g)?.map((word) => `-${word}`) ?? []
  const phrase = words.join('')
  return (candidate) => {
    if (kinds && !kinds.includes(candidate.name.kind)) return undefined
    if (candidate.exact === text) return SCORE.exact
    if (candidate.loose === typed) return SCORE.loose
    if (candidate.keys.includes(typed)) return SCORE.key
    if (candidate.loose.startsWith(typed))
      return candidate.name.path && !typed.includes('.') ? SCORE.mapStart : SCORE.start
    if (literal) return undefined
    if (phrase && candidate.words.includes(phrase)) return SCORE.phrase
    const typo = typed.length > 2 ? typoBetween(typed, candidate.loose) : undefined
    if (typo !== undefined) return SCORE.typo + typo
    if (words.length > 1 && words.every((word) => candidate.words.includes(word))) return SCORE.words
    if (typed.length > 3 && candidate.keys.some((key) => typoBetween(typed, key) !== undefined)) return SCORE.keyTypo
    if (typed.length > 2 && candidate.loose.includes(typed)) return SCORE.inside
    return typed.length > 4 && typoBetween(typed, candidate.loose, true) !== undefined ? SCORE.startTypo : undefined
  }
}

function normalize(text: string): string {
  return fold(text).replace(/_|\s+/g, '-')
}
