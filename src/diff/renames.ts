import type { Change } from '../model/diff.ts'
import { groupBy } from '../support/group-by.ts'
import { addition, removal, rename, type Subject } from './subject.ts'

/** Something that one side has and the other lacks. */
export interface Candidate {
  subject: Subject
  /** The part of its name that a rename would change. Default: all of it. */
  name?: string
  /** Its value, as the change shows it. */
  value?: string
  /** What others may share by chance, such as its value or its parameters. */
  shape?: string
  /** What others hardly ever share, such as its body or its description. */
  texts?: (string | undefined)[]
}

/** Among more than this many additions, one may well have the value of what was removed by chance. */
const FEW = 8
const COMMON_VALUE = /^([a-z-]+|0|1|""|\(\))$/

function wordsIn({ name, subject }: Candidate): string[] {
  return (name ?? subject.name)
    .toLowerCase()
    .split(/[-_/]+/)
    .filter(Boolean)
}

/** The same shape, and a name with one word changed, added or dropped. */
function shapeAndName(candidate: Candidate): string[] {
  if (!candidate.shape) return []
  const words = wordsIn(candidate)
  const shorter = words.length > 1 ? words.map((_, index) => words.toSpliced(index, 1)) : []
  return [words, ...shorter].map((each) => `${each.toSorted().join('-')} ${candidate.shape}`)
}

/** `colour` and `color`, `btn` and `button`, `kit-v5-card` and `kit-v6-card`. */
function spelling(candidate: Candidate): string[] {
  const words = wordsIn(candidate).filter((word) => !/^v\d+$/.test(word))
  const consonants = (word: string): string => word.replace(/(?<=.)[aeiou]|s$/g, '').replace(/([a-z])\1/g, '$1')
  return [words.map((word) => (word.length > 2 ? consonants(word) : word)).join('-')]
}

function sameText({ texts = [] }: Candidate): string[] {
  return texts.flatMap((text, index) => (text ? `${index} ${text}` : []))
}

function sameValue({ value, shape }: Candidate): string[] {
  return value && shape && !COMMON_VALUE.test(shape) ? [shape] : []
}

/** Pairs two candidates where a key belongs to them alone, and neither has another such partner. */
function pairUp(
  removed: Candidate[],
  added: Candidate[],
  keysOf: (each: Candidate) => string[],
): [Candidate, Candidate][] {
  const byKey = (candidates: Candidate[]): Map<string, { candidate: Candidate }[]> =>
    groupBy(
      candidates.flatMap((candidate) => [...new Set(keysOf(candidate))].map((key) => ({ key, candidate }))),
      ({ key }) => key,
    )
  const addedByKey = byKey(added)
  const partners = new Map<Candidate, Set<Candidate>>()
  for (const [key, [from, ...others]] of byKey(removed)) {
    const [to, ...rivals] = addedByKey.get(key) ?? []
    if (!from || !to || others.length + rivals.length > 0) continue
    partners.set(from.candidate, (partners.get(from.candidate) ?? new Set()).add(to.candidate))
    partners.set(to.candidate, (partners.get(to.candidate) ?? new Set()).add(from.candidate))
  }
  return removed.flatMap((from): [Candidate, Candidate][] => {
    const [to, another] = partners.get(from) ?? []
    return to && !another && partners.get(to)?.size === 1 ? [[from, to]] : []
  })
}

/** The changes for things of one kind that went and came. A likely rename is one change. */
export function removalsAndAdditions(removed: Candidate[], added: Candidate[]): Change[] {
  const successors = new Map<Candidate, Candidate>()
  const newcomers = new Set(added)
  const tests = [sameText, spelling, shapeAndName, ...(added.length <= FEW ? [sameValue] : [])]
  for (const keysOf of removed.length > 0 ? tests : []) {
    const unpaired = removed.filter((each) => !successors.has(each))
    for (const [from, to] of pairUp(unpaired, [...newcomers], keysOf)) {
      // A namesake in another module is not what the member was renamed to.
      if (from.subject.name === to.subject.name) continue
      successors.set(from, to)
      newcomers.delete(to)
    }
  }
  return [
    ...removed.map((from) => {
      const to = successors.get(from)
      return to ? rename(from.subject, to.subject) : removal(from.subject, from.value)
    }),
    ...[...newcomers].map(({ subject, value }) => addition(subject, value)),
  ]
}
