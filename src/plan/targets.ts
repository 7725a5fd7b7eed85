import type { Entry, Item } from '../model/item.ts'
import type { Anchor, Library } from '../model/library.ts'
import type { Outline } from '../model/outline.ts'
import { anchorFragment, entryFragment, fragmentOf, pageOf, RESERVED_FRAGMENTS } from '../support/links.ts'
import { memoize } from '../support/memoize.ts'
import { type Copy, copiedEntries } from './copied-entries.ts'

/** The URL of every link target but the items, whose URLs are in the outline. */
export interface Targets {
  /** By item id, in the order of its entries. */
  entries: Map<string, string[]>
  /** The entries that have no row of their own. Each has the URL of the one row that stands for its copy. */
  copies: Map<Entry, Copy>
  classes: Map<string, string>
  properties: Map<string, string>
  anchors: Map<Anchor, string>
  /** Gives the fragment, with a number after it if the page has it already. */
  uniqueFragment(page: string, fragment: string): string
}

export function findTargets(library: Library, outline: Outline): Targets {
  const properties = new Map(library.properties.flatMap(({ name, url }) => (url ? [[name, url]] : [])))
  const classes = new Map(library.classes.flatMap(({ name, url }) => (url ? [[name, url]] : [])))
  const taken = new Set([...Object.values(outline.itemUrls), ...properties.values(), ...classes.values()])
  const copies = copiedEntries(library.items)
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
    const urlOf = memoize(({ path }: Entry) => uniqueUrl(pageOf(url), entryFragment(fragmentOf(url), path)))
    return entries.map((entry) => urlOf(copies.get(entry)?.entries[0] ?? entry))
  }

  function anchorUrl(anchor: Anchor): [Anchor, string][] {
    const page = outline.fileUrls[anchor.file]
    return page ? [[anchor, uniqueUrl(page, anchorFragment(anchor.title))]] : []
  }

  return {
    entries: new Map(library.items.map((item) => [item.id, entryUrls(item)])),
    copies,
    classes,
    properties,
    anchors: new Map(library.anchors.flatMap(anchorUrl)),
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
