import type { Item, KeyRead } from '../../model/item.ts'
import { pathKey } from './value.ts'

/** Drops the look-ups of one body that repeat another or follow from one. `maps` has the variables that are maps. */
export function simplifyReads(all: KeyRead[], maps: Map<string, Item>): KeyRead[] {
  const reads = all.filter(({ map }) => maps.has(map))
  const probed = new Set(reads.filter(({ mode }) => mode === 'probe').map(pathKey))
  const keyed = reads.filter(({ mode }) => mode !== 'open')
  const looked = new Set(keyed.map(pathKey))
  const traversed = new Set(
    keyed.flatMap((read) =>
      ancestorsOf(read)
        .slice(0, -1)
        .map((key) => `${read.line}${key}`),
    ),
  )
  const kept = new Map<string, KeyRead>()
  for (const read of reads) {
    const key = pathKey(read)
    if (read.mode === 'open' ? looked.has(key) && isPlainLeaf(read, maps) : traversed.has(`${read.line}${key}`))
      continue
    const mode = read.mode === 'get' && ancestorsOf(read).some((above) => probed.has(above)) ? 'probe' : read.mode
    const identity = `${mode === 'open' ? '' : read.line}${mode}${key}`
    if (!kept.has(identity)) kept.set(identity, { ...read, mode })
  }
  return [...kept.values()].sort((a, b) => a.line - b.line)
}

/** The key of each prefix of its path, the whole path last. */
function ancestorsOf({ map, path }: KeyRead): string[] {
  return path.map((_, index) => pathKey({ map, path: path.slice(0, index + 1) }))
}

/** Whether the source shows that nothing lies below the path. */
function isPlainLeaf({ map, path }: KeyRead, maps: Map<string, Item>): boolean {
  const entries = maps.get(map)?.entries
  const found = entries?.find((entry) => path.every((key, index) => entry.path[index] === key))
  return entries !== undefined && (!found || (found.path.length === path.length && !/^\S*[$(]/.test(found.value ?? '')))
}
