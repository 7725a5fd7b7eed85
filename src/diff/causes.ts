import type { Change } from '../model/diff.ts'
import type { Item } from '../model/item.ts'
import { normalValue } from '../sass/normal-value.ts'
import { canonicalName } from '../support/names.ts'
import { isPublic, type Match, type Pair } from './match.ts'

/** What is written for a variable, or for each of its entries by path. */
function writtenValues({ value, entries = [] }: Item): Map<string | undefined, string | undefined> {
  return new Map([[undefined, value], ...entries.map((entry) => [entry.path.join('\0'), entry.value] as const)])
}

function isSameCode(before = '', after = ''): boolean {
  return before === after || normalValue(before) === normalValue(after)
}

/** The changes of the variables that an item reads, also by way of functions and private variables. */
function changesReadBy(item: Item, { after }: Match, changesById: Map<string, Change[]>): Change[] {
  const read = new Set([item])
  for (const each of read) {
    if (each !== item && each.kind === 'variable' && isPublic(each)) continue
    for (const { id } of each.uses ?? []) read.add(after.items.get(id) ?? item)
  }
  read.delete(item)
  return [...read].flatMap(({ id }) => changesById.get(id) ?? [])
}

/** How much speaks for `cause`, among the changes that the code of `change` can see. */
function evidence(change: Change, words: Set<string>, cause: Change): number {
  if (cause.change !== change.change || (change.impact === 'breaking' && cause.impact !== 'breaking')) return 0
  const key = cause.path?.at(-1)
  const isNamed = words.has(canonicalName(key ?? cause.name)) || (key !== undefined && change.path?.includes(key))
  if (change.change !== 'changed' && !isNamed) return 0
  return 1 + 2 * Number(cause.before === change.before && cause.after === change.after) + Number(Boolean(isNamed))
}

function directCauses(pair: Pair, changes: Change[], candidates: Change[]): [Change, Change][] {
  const [before, after] = [writtenValues(pair.before), writtenValues(pair.after)]
  const isUnedited = [...after].every(([key, value]) => isSameCode(before.get(key), value))
  return changes.flatMap((change): [Change, Change][] => {
    const key = change.path?.join('\0')
    if (!isUnedited && !isSameCode(before.get(key), after.get(key))) return []
    const words = new Set(canonicalName(after.get(key) ?? '').split(/[^\w-]+/))
    // In a map that was edited too, being read is not enough to make a change the cause.
    let best = { score: isUnedited ? 0 : 1, cause: change }
    for (const cause of candidates) {
      const score = evidence(change, words, cause)
      if (score > best.score) best = { score, cause }
    }
    return best.cause === change ? [] : [[change, best.cause]]
  })
}

/** Gives a `cause` to each change of a value whose own code is the same: the change at the start of its chain. */
export function withCauses(byPair: Map<Pair, Change[]>, match: Match): Change[] {
  const changesById = new Map([...byPair].map(([{ after }, changes]) => [after.id, changes]))
  const causes = new Map(
    [...byPair].flatMap(([pair, changes]) =>
      directCauses(pair, changes, changesReadBy(pair.after, match, changesById)),
    ),
  )
  return [...byPair.values()].flat().map((change) => {
    const chain = new Set([change])
    for (const link of chain) chain.add(causes.get(link) ?? link)
    const first = [...chain].at(-1) ?? change
    // Variables that are reassigned can follow from each other in a circle, which has no start.
    return first === change || causes.has(first) ? change : { ...change, cause: first.label }
  })
}
