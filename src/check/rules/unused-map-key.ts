import type { Item } from '../../model/item.ts'
import { entryName } from '../../support/names.ts'
import type { RuleContext } from '../context.ts'
import { listed } from '../labels.ts'
import type { Finding } from '../rule.ts'

export function* unusedMapKey(context: RuleContext): Iterable<Finding> {
  const readsOf = readPaths(context)
  for (const map of context.items) {
    if (!map.entries?.length) continue
    const reads = new Set(context.itemsNamed(map.name, 'variable').flatMap(({ id }) => readsOf.get(id) ?? []))
    if (reads.size > 0) yield* unreadEntries(map, reads)
    // Without `!default` it is not a setting, but a table for the library's users to read.
    else if (map.isDefault) yield unreadMap(map)
  }
}

/** By map, the paths that are read, as JSON. A map that is used in any other way counts as read whole. */
function readPaths({ reading, evaluation }: RuleContext): Map<string, string[]> {
  const paths = new Map<string, string[]>()
  const add = (map: string, path: string[]): unknown =>
    paths.get(map)?.push(JSON.stringify(path)) ?? paths.set(map, [JSON.stringify(path)])
  for (const { keyReads = [], uses = [] } of [...evaluation.library.items, ...reading.files]) {
    for (const { map, path } of keyReads) add(map, path)
    const followed = new Set(keyReads.map((read) => read.map))
    for (const { id } of uses) if (!followed.has(id)) add(id, [])
  }
  return paths
}

function* unreadEntries(map: Item, reads: Set<string>): Iterable<Finding> {
  if (reads.has('[]')) return
  const parsed: string[][] = [...reads].map((read) => JSON.parse(read))
  const traversed = new Set(parsed.flatMap(prefixesOf))
  for (const { path, line } of map.entries ?? []) {
    // An entry without a line was merged in from another map, and is reported there.
    if (!line || traversed.has(JSON.stringify(path)) || prefixesOf(path).some((prefix) => reads.has(prefix))) continue
    yield {
      message: `Nothing reads ${entryName(map.name, path)}.`,
      remedy: 'Remove the entry, or read it where it should apply.',
      file: map.file,
      line,
      at: path.at(-1),
    }
  }
}

function prefixesOf(path: string[]): string[] {
  return path.map((_, depth) => JSON.stringify(path.slice(0, depth + 1)))
}

function unreadMap({ name, entries = [], file, line }: Item): Finding {
  const keys = listed([...new Set(entries.map(({ path }) => `'${path[0]}'`))])
  return {
    message: `Nothing reads any key of $${name}: ${keys}.`,
    remedy: 'Remove the map, or read it where it should apply.',
    file,
    line,
  }
}
