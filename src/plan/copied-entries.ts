import type { Entry, Item } from '../model/item.ts'
import { groupBy } from '../support/group-by.ts'
import { memoize } from '../support/memoize.ts'

/** Entries that a map has taken over unchanged from another. */
export interface Copy {
  source: Item
  /** The key under which they lie. */
  path: string[]
  /** In order. */
  entries: Entry[]
}

/** Fewer entries are quicker to read in place than to look up. */
const MIN_COPIED = 20

const keyOf = (path: string[]): string => path.join('\0')

/** Finds the entries that are not written in their map, but come from a map that its value names. */
export function copiedEntries(items: Item[]): Map<Entry, Copy> {
  const maps = new Map(
    items.flatMap((item) => (item.url && (item.entries?.length ?? 0) >= MIN_COPIED ? [[item.id, item]] : [])),
  )
  const valuesOf = memoize(
    (map: Item) => new Map(map.entries?.map(({ path, computed = '' }) => [keyOf(path), computed])),
  )
  /** The key of an entry's whole path, then of that path less its first part, and so on. */
  const tailsOf = memoize(({ path }: Entry) => path.map((_, depth) => keyOf(path.slice(depth))))
  const copies = new Map<Entry, Copy>()

  function depthIn(source: Item, entry: Entry): number {
    const values = valuesOf(source)
    return tailsOf(entry).findIndex((key) => values.get(key) === (entry.computed ?? ''))
  }

  for (const map of maps.values()) {
    for (const source of new Set(map.uses?.flatMap(({ id }) => maps.get(id) ?? []))) {
      // Of two maps that are assigned from each other, neither is the original.
      if (source === map || source.uses?.some(({ id }) => id === map.id)) continue
      const candidates = (map.entries ?? [])
        .filter((entry) => entry.value === undefined && !entry.description && !copies.has(entry))
        .map((entry) => ({ entry, depth: depthIn(source, entry) }))
      const runs = groupBy(candidates, ({ entry, depth }) =>
        depth < 0 ? undefined : keyOf(entry.path.slice(0, depth)),
      )
      for (const run of runs.values()) {
        if (!run[0] || run.length < MIN_COPIED) continue
        const copy = { source, path: run[0].entry.path.slice(0, run[0].depth), entries: run.map(({ entry }) => entry) }
        for (const entry of copy.entries) copies.set(entry, copy)
      }
    }
  }
  return copies
}
