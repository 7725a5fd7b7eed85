import type { Entry, Item } from '../model/item.ts'
import type { Value } from './values.ts'

const keyOf = (path: string[]): string => JSON.stringify(path)

/** A row for each leaf of the computed map, with what is written for it. Written rows that the map has lost stay too. */
export function mapRows({ entries: written = [], keyDescriptions = [] }: Item, leaves: Value['leaves']): Entry[] {
  if (written.length + keyDescriptions.length === 0) return leaves.map((leaf) => ({ ...leaf }))
  const descriptions = new Map(keyDescriptions.map(({ path, description }) => [keyOf(path), description]))
  const unmatched = new Map(written.map((entry) => [keyOf(entry.path), entry]))
  const opened = new Set(leaves.flatMap(({ path }) => path.map((_, index) => keyOf(path.slice(0, index)))))
  const rows = leaves.map((leaf, index): Entry => {
    const entry = unmatched.get(keyOf(leaf.path)) ?? writtenWithComputedKey(written, leaves, index)
    if (entry) unmatched.delete(keyOf(entry.path))
    const description = entry?.description ?? descriptions.get(keyOf(leaf.path))
    return { ...entry, ...leaf, ...(description && { description }) }
  })
  const lost = [...unmatched.values()].filter(({ path }) => !opened.has(keyOf(path)) && !path.some(isComputed))
  return leaves.length > 0 ? [...rows, ...lost] : written
}

function isComputed(key: string): boolean {
  return /[$(]|#\{/.test(key)
}

/** A key such as `$name` is known only by its place, and one such as `.5` or `'a' 'b'` is printed otherwise than it is written. */
function writtenWithComputedKey(written: Entry[], leaves: Value['leaves'], index: number): Entry | undefined {
  const [entry, leaf] = [written[index], leaves[index]]
  if (written.length !== leaves.length || entry?.path.length !== leaf?.path.length) return undefined
  const isSame = (key: string, depth: number): boolean =>
    key.replaceAll("'", '"') === leaf?.path[depth]?.replaceAll("'", '"') ||
    isComputed(key) ||
    Number.parseFloat(key) === Number.parseFloat(leaf?.path[depth] ?? '')
  return entry?.path.every(isSame) ? entry : undefined
}
