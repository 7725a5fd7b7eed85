import type { Item } from '../model/item.ts'
import type { Anchor, Library } from '../model/library.ts'
import type { Outline } from '../model/outline.ts'
import { anchorFragment, classFragment, entryFragment, RESERVED_FRAGMENTS } from '../support/links.ts'
import { fragmentOf, pageOf } from './urls.ts'

/** The URL of every link target but the items, whose URLs are in the outline. */
export interface Targets {
  /** By item id, in the order of its entries. */
  entries: Map<string, string[]>
  classes: Map<string, string>
  properties: Map<string, string>
  anchors: Map<Anchor, string>
  /** Gives the fragment, with a number after it if the page has it already. */
  uniqueFragment(page: string, fragment: string): string
}

export function findTargets(library: Library, outline: Outline): Targets {
  const properties = new Map(library.properties.flatMap(({ name, url }) => (url ? [[name, url]] : [])))
  const taken = new Set([...Object.values(outline.itemUrls), ...properties.values()])
  const counts = new Map<string, number>()

  function uniqueUrl(page: string, fragment: string): string {
    const wanted = `${page}#${fragment}`
    let url = wanted
    while (taken.has(url) || RESERVED_FRAGMENTS.includes(fragmentOf(url))) {
      const count = (counts.get(wanted) ?? 1) + 1
      counts.set(wanted, count)
      url = `${wanted}-${count}`
    }
    taken.add(url)
    return url
  }

  function entryUrls({ url, entries = [] }: Item): string[] {
    if (!url) return []
    return entries.map(({ path }) => uniqueUrl(pageOf(url), entryFragment(fragmentOf(url), path)))
  }

  function byFile<T extends { file: string }, Key>(things: T[], name: (thing: T) => [Key, string]): Map<Key, string> {
    const urls = new Map<Key, string>()
    for (const thing of things) {
      const page = outline.fileUrls[thing.file]
      const [key, fragment] = name(thing)
      if (page) urls.set(key, uniqueUrl(page, fragment))
    }
    return urls
  }

  return {
    entries: new Map(library.items.map((item) => [item.id, entryUrls(item)])),
    classes: byFile(library.classes, ({ name }) => [name, classFragment(name)]),
    properties,
    anchors: byFile(library.anchors, (anchor) => [anchor, anchorFragment(anchor.title)]),
    uniqueFragment: (page, fragment) => fragmentOf(uniqueUrl(page, fragment)),
  }
}

export function startsWithPath(path: string[], start: string[]): boolean {
  return start.every((key, index) => key === path[index])
}

/** The row of a map's leaf, or the first row under a nested map. An empty path is the variable itself. */
export function entryUrl(targets: Targets, item: Item, path: string[]): string | undefined {
  if (path.length === 0) return item.url
  const index = item.entries?.findIndex((entry) => startsWithPath(entry.path, path)) ?? -1
  return targets.entries.get(item.id)?.[index]
}
