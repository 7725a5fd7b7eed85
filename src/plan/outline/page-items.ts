import type { Item, ItemKind } from '../../model/item.ts'
import { compareBy } from '../../support/compare-by.ts'
import { claimName, slug } from '../../support/names.ts'
import { kssOrder } from './kss-references.ts'
import type { SassPage } from './pages.ts'

const KINDS: ItemKind[] = ['rule', 'variable', 'mixin', 'function', 'placeholder']
const AFTER_CORE_MIXINS = [/(^|-)add-/, /(^|-)build-/]

const CRITERIA: Partial<Record<string, (item: Item) => string | number>> = {
  group: (item) => item.groups?.[0]?.toLowerCase() ?? '',
  file: (item) => item.file,
  line: (item) => item.line,
  access: (item) => (item.access === 'public' ? 0 : 1),
}

/** The items of the page's own files come before those that were moved here from others. */
function ownFirst({ items, files }: SassPage): Item[] {
  const ranks = new Map(files.map((file, rank) => [file.path, rank]))
  return items.toSorted(compareBy((item) => ranks.get(item.file) ?? files.length))
}

/** By kind; then by SassDoc's `sort` criteria, such as `line>`; then core mixins, modifiers and builders. */
export function orderedItems(page: SassPage, sort: string[]): Item[] {
  const criteria = sort.flatMap((criterion) => {
    const key = CRITERIA[criterion.replace(/[<>]$/, '')]
    if (!key) return []
    const ascending = compareBy(key)
    return criterion.endsWith('>') ? (a: Item, b: Item) => ascending(b, a) : ascending
  })
  const comparisons = [
    compareBy((item: Item) => KINDS.indexOf(item.kind)),
    ...criteria,
    kssOrder(page.items),
    compareBy((item: Item) =>
      item.kind === 'mixin' ? AFTER_CORE_MIXINS.findIndex((verb) => verb.test(item.name)) : 0,
    ),
  ]
  return ownFirst(page).sort((a, b) => comparisons.reduce((result, compare) => result || compare(a, b), 0))
}

function fragmentOf({ kind, name, isNote }: Item): string {
  if (isNote) return `note-${slug(name)}`
  return `${kind}-${kind === 'rule' ? slug(name) : name.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '-')}`
}

/** By item id. The first item of a name has the plain fragment; another adds its file, and then a number. */
function itemFragments(page: SassPage): Map<string, string> {
  const items = ownFirst(page)
  const firsts = new Map(items.toReversed().map((item) => [fragmentOf(item), item]))
  const taken = new Set(firsts.keys())
  return new Map(
    items.map((item) => {
      const plain = fragmentOf(item)
      const first = firsts.get(plain)
      if (first === item) return [item.id, plain]
      const base = first?.file === item.file ? plain : `${plain}-in-${slug(item.file.replace(/\.\w+$/, ''))}`
      return [item.id, claimName(base, taken)]
    }),
  )
}

/** Page and fragment by item id. */
export function itemUrlsOf(pages: SassPage[]): Record<string, string> {
  return Object.fromEntries(
    pages.flatMap((page) => [...itemFragments(page)].map(([id, fragment]) => [id, `${page.path}.html#${fragment}`])),
  )
}
