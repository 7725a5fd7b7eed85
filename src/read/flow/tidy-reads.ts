import type { Item, KeyRead } from '../../model/item.ts'
import { placeKey } from './value.ts'

/** Leaves of one body's look-ups those that say something, once each. `maps` has the variables that are maps. */
export function tidyReads(all: KeyRead[], maps: Map<string, Item>): KeyRead[] {
  const reads = all.filter(({ map }) => maps.has(map))
  const probed = new Set(reads.filter(({ mode }) => mode === 'probe').map(placeKey))
  const keyed = reads.filter(({ mode }) => mode !== 'open')
  const looked = new Set(keyed.map(placeKey))
  const passed = new Set(
    keyed.flatMap((read) =>
      ancestorsOf(read)
        .slice(0, -1)
        .map((key) => `${read.line}${key}`),
    ),
  )
  const kept = new Map<string, KeyRead>()
  for (const read of reads) {
    const key = placeKey(read)
    if (read.mode === 'open' ? looked.has(key) && isPlainLeaf(read, maps) : passed.has(`${read.line}${key}`)) continue
    const mode = read.mode === 'get' && ancestorsOf(read).some((above) => probed.has(above)) ? 'probe' : read.mode
    const identity = `${mode === 'open' ? '' : read.line}${mode}${key}`
    if (!kept.has(identity)) kept.set(identity, { ...read, mode })
  }
  return [...kept.values()].sort((a, b) => a.line - b.line)
}

/** The keys of the places on the way to it, itself last. */
function ancestorsOf({ map, path }: KeyRead): string[] {
  return path.map((_, index) => placeKey({ map, path: path.slice(0, index + 1) }))
}

/** Whether the source shows that nothing lies below the path. */
function isPlainLeaf({ map, path }: KeyRead, maps: Map<string, Item>): boolean {
  const entries = maps.get(map)?.entries
  const found = entries?.find((entry) => path.every((key, index) => entry.path[index] === key))
  return entries !== undefined && (!found || (found.path.length === path.length && !/^\S*[$(]/.test(found.value ?? '')))
}
