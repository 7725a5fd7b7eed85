import type { Item } from '../../model/item.ts'
import { groupBy } from '../../support/group-by.ts'
import { itemUrlsOf } from './page-items.ts'
import type { SassPage } from './pages.ts'
import { parentOf } from './paths.ts'

const isSassdoc = ({ dialect }: Item): boolean => dialect === 'sassdoc'

/**
 * A `@group` that is all of one page's documentation, and nothing else, would leave that page's classes and bare members
 * on a page beside it. This joins the two. `moves` has the group's path for each page that it takes away.
 */
export function joinSplitFiles(
  pages: SassPage[],
  mayJoin: (page: string, group: string) => boolean,
): { pages: SassPage[]; moves: Map<string, string> } {
  const pageOfFile = new Map(pages.flatMap((page) => page.files.map(({ path }) => [path, page])))
  const sourcesOf = ({ items }: SassPage): Set<SassPage | undefined> =>
    new Set(items.map(({ file }) => pageOfFile.get(file)))
  const takers = groupBy(
    pages.flatMap((taker) => [...sourcesOf(taker)].flatMap((source) => (source === taker ? [] : { taker, source }))),
    ({ source }) => source,
  )
  const joined = new Map<SassPage, SassPage>()
  const moves = new Map<string, string>()
  for (const [source, [only, another]] of takers) {
    const group = only?.taker
    if (!group || another || group.files.length > 0 || sourcesOf(group).size > 1) continue
    const isSplit = group.items.every(isSassdoc) && !source.items.some(isSassdoc)
    if (!isSplit || parentOf(source.path) !== parentOf(group.path) || !mayJoin(source.path, group.path)) continue
    const page = {
      ...group,
      files: source.files,
      items: [...group.items, ...source.items].sort((a, b) => a.line - b.line),
    }
    if (!keepsFragments(group, page)) continue
    joined.set(group, page)
    moves.set(source.path, group.path)
  }
  return { pages: pages.flatMap((page) => (moves.has(page.path) ? [] : (joined.get(page) ?? page))), moves }
}

/** A page that stays has no forwarder, so none of its fragments may pass to another item. */
function keepsFragments(before: SassPage, after: SassPage): boolean {
  const urls = itemUrlsOf([after])
  return Object.entries(itemUrlsOf([before])).every(([id, url]) => urls[id] === url)
}
