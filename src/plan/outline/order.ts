import { compareBy } from '../../support/compare-by.ts'
import { folderPath } from './paths.ts'

/** A link of the navigation, with all that can decide its position. */
export interface Sortable<Entry> {
  entry: Entry
  /** What the `order` option may call it. */
  names: (string | undefined)[]
  /** From front matter, or a KSS reference. */
  order?: number
  sortKey: string
}

const padNumbers = (text: string): string => text.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(8, '0'))

/** The position in the `order` option of the first of some names that it has. */
function rankIn(order: string[]): (names: (string | undefined)[]) => number {
  const wanted = order.map((name) => folderPath(name.replace(/\.(html|md|scss|sass)$/i, '')))
  return (names) => {
    const paths = new Set(wanted.length > 0 ? names.flatMap((name) => (name ? folderPath(name) : [])) : [])
    const rank = wanted.findIndex((name) => paths.has(name))
    return rank < 0 ? Infinity : rank
  }
}

/** Those that the `order` option names, then those with an order of their own, then the rest by name. */
export function inNavigationOrder<Entry>(listed: Sortable<Entry>[], order: string[]): Entry[] {
  const rank = rankIn(order)
  return listed
    .map((link) => ({ ...link, rank: rank(link.names), sortKey: padNumbers(link.sortKey) }))
    .sort(
      compareBy(
        (link) => link.rank,
        (link) => link.order ?? Infinity,
        (link) => link.sortKey,
      ),
    )
    .map((link) => link.entry)
}
