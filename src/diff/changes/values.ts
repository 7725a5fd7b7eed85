import type { Change, Side } from '../../model/diff.ts'
import type { Entry, Item } from '../../model/item.ts'
import { groupBy } from '../../support/group-by.ts'
import { withCauses } from '../causes.ts'
import { type Match, type Pair, publicPairs } from '../match.ts'
import { type Candidate, removalsAndAdditions } from '../renames.ts'
import { canonicalValue, isSameValue } from '../same-value.ts'
import { entrySubject, fromTo, memberSubject, named, type Subject } from '../subject.ts'

interface Value {
  text: string
  type: string
  /** Those at or below its place in a map. */
  leaves: Entry[]
}

const TYPE_NAMES: Record<string, string> = { color: 'a colour', bool: 'a boolean', null: 'null', arglist: 'a list' }
const typeName = (type: string): string => TYPE_NAMES[type] ?? `a ${type}`

/** Where a library does not compile, the call of a function that was never loaded passes for plain CSS. */
function knownValue({ computed, computedType, entries = [] }: Item, { failure }: Side): Value | undefined {
  if (computed === undefined || computedType === undefined) return undefined
  if (failure && /\b(?!(?:var|calc|url|rgba?|hsla?)\()[a-z][\w-]*\(/i.test(computed)) return undefined
  return { text: computed, type: computedType, leaves: entries.filter((entry) => entry.computed !== undefined) }
}

/** The values of a map that lies `depth` keys deep, by key. */
function valuesByKey({ leaves }: Value, depth: number): Map<string, Value> {
  const values = new Map<string, Value>()
  for (const [key, below] of groupBy(leaves, ({ path }) => path[depth])) {
    const leaf = below.find(({ path }) => path.length === depth + 1)
    const nested = leaf ? [] : [...valuesByKey({ text: '', type: 'map', leaves: below }, depth + 1)]
    const text = leaf?.computed ?? `(${nested.map(([inner, value]) => `${inner}: ${value.text}`).join(', ')})`
    values.set(key, { text, type: leaf?.computedType ?? 'map', leaves: below })
  }
  return values
}

/** Sass takes `()` for a list and for a map alike. */
function isMap({ type, text }: Value): boolean {
  return type === 'map' || text === '()'
}

function changed(subject: Subject, before: Value, after: Value): Change {
  const change = { ...subject, change: 'changed' as const, before: before.text, after: after.text }
  const values = fromTo(before.text, after.text)
  // Null and false stand for "not set", from which nothing can be computed, so no code breaks when they change.
  if (before.type === after.type || before.type === 'null' || before.text === 'false') {
    return { ...change, impact: 'visible', message: `${named(subject)} changes ${values}.` }
  }
  const types = `is now ${typeName(after.type)}, not ${typeName(before.type)}`
  return { ...change, impact: 'breaking', message: `${named(subject)} ${types}: it changes ${values}.` }
}

function compareValues(item: Item, path: string[], before: Value, after: Value): Change[] {
  if (before.text === after.text && before.type === after.type) return []
  if (isMap(before) && isMap(after)) return compareMaps(item, path, before, after)
  if (before.type === after.type && isSameValue(before.text, after.text)) return []
  const subject = path.length > 0 ? entrySubject(item, path, after.leaves[0]?.line) : memberSubject(item)
  return [changed(subject, before, after)]
}

function compareMaps(item: Item, path: string[], oldMap: Value, newMap: Value): Change[] {
  const [before, after] = [valuesByKey(oldMap, path.length), valuesByKey(newMap, path.length)]
  const onlyIn = (values: Map<string, Value>, others: Map<string, Value>): Candidate[] =>
    [...values]
      .filter(([key]) => !others.has(key))
      .map(([key, { text, leaves }]) => ({
        subject: entrySubject(item, [...path, key], values === after ? leaves[0]?.line : undefined),
        name: key,
        value: text,
        shape: canonicalValue(text),
      }))
  return [
    ...removalsAndAdditions(onlyIn(before, after), onlyIn(after, before)),
    ...[...before].flatMap(([key, value]) => {
      const newValue = after.get(key)
      return newValue ? compareValues(item, [...path, key], value, newValue) : []
    }),
  ]
}

/** The variables and map entries whose computed values differ, and the keys that came and went. */
export function valueChanges(match: Match): Change[] {
  const byPair = new Map<Pair, Change[]>()
  for (const pair of publicPairs(match)) {
    const [before, after] = [knownValue(pair.before, match.before), knownValue(pair.after, match.after)]
    const changes = before && after ? compareValues(pair.after, [], before, after) : []
    if (changes.length > 0) byPair.set(pair, changes)
  }
  return withCauses(byPair, match)
}
