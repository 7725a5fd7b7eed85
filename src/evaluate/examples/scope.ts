import type { LibraryLoad } from '../../model/evaluation.ts'
import type { Item } from '../../model/item.ts'
import type { SourceFile } from '../../model/reading.ts'
import { externalReferencesIn } from '../../sass/references.ts'
import type { Syntax } from '../../sass/syntax.ts'
import { canonicalName, declaredName } from '../../support/names.ts'
import { BUILT_IN_MODULES, type Scope } from './program.ts'

// The playground runs this file too, so it imports nothing of Node's.

/** What the library's own compile loaded: its first rules, and every file, relative to the source folder. */
export interface Loaded {
  loads: LibraryLoad[]
  files: string[]
}

interface Members {
  items: Item[]
  files: Pick<SourceFile, 'path' | 'reach'>[]
}

/** Gives the scope of an item's example, or of a demo, which has no item. */
export function scopeFinder(
  reading: Members,
  loaded: Loaded,
  prelude?: string,
): (code: string, syntax: Syntax, item?: Item) => Scope {
  const byName = new Map<string, Item[]>()
  for (const item of reading.items) {
    for (const name of new Set([item.name, declaredName(item)].map(canonicalName))) {
      byName.set(name, [...(byName.get(name) ?? []), item])
    }
  }
  const named = (name: string, kind?: Item['kind']): Item[] =>
    (byName.get(canonicalName(name)) ?? []).filter((item) => kind === undefined || item.kind === kind)
  const sources = new Map(reading.files.map((file) => [file.path, file]))
  const entries = new Set(loaded.loads.map(({ file }) => file))
  const files = new Set(loaded.files)
  const isImported = loaded.loads.some(({ rule }) => rule === 'import')

  // Only `@import` gives the private members of a module.
  const loadOf = ({ reach, file, name }: Item): LibraryLoad => ({
    rule: reach?.rule ?? (/^[-_]/.test(name) ? 'import' : (sources.get(file)?.reach.rule ?? 'use')),
    file: reach?.file ?? file,
  })
  const comesWithEntry = (item: Item): boolean =>
    loadOf(item).rule === 'use' ? entries.has(loadOf(item).file) : isImported && files.has(item.file)

  function moduleFor(namespace: string, member: string): string | undefined {
    const items = named(member)
    const reached = items.find(
      ({ reach, name }) => reach?.namespace === namespace && canonicalName(name) === canonicalName(member),
    )
    const declared = items.find(({ file }) => sources.get(file)?.reach.namespace === namespace)
    if (reached || declared) return reached?.reach?.file ?? declared?.file
    const any = items.find(comesWithEntry) ?? items[0]
    return any && !BUILT_IN_MODULES.includes(namespace) ? loadOf(any).file : undefined
  }

  return (code, syntax, item) => {
    const references = externalReferencesIn(code, syntax)
    const outsideEntry = references.flatMap(({ kind, name, namespace }) => {
      if (namespace) return []
      const items = named(name, kind).filter((each) => canonicalName(each.name) === canonicalName(name))
      const nearest = items.find(({ file }) => file === item?.file) ?? items.find(comesWithEntry) ?? items[0]
      return nearest && !comesWithEntry(nearest)
        ? [{ nearest, hidesEntry: items.some(comesWithEntry) || entries.has(nearest.file) }]
        : []
    })
    const extraLoads = new Map(outsideEntry.map(({ nearest }) => [loadOf(nearest).file, loadOf(nearest)]))
    const namespaces = references.flatMap(({ namespace, name }) => {
      const file = namespace && moduleFor(namespace, name)
      return namespace && file ? [[namespace, file] as const] : []
    })
    return {
      prelude,
      entries: loaded.loads,
      hidesEntries: outsideEntry.some(({ hidesEntry }) => hidesEntry),
      extraLoads: [...extraLoads.values()],
      namespaces: Object.fromEntries(namespaces),
    }
  }
}
