import { groupBy } from '../../support/group-by.ts'
import type { SassPage } from './pages.ts'
import { parentOf } from './paths.ts'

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
  for (const [source, [only, another]] of takers) {
    const group = only?.taker
    if (!group || another || group.files.length > 0 || sourcesOf(group).size > 1) continue
    const hasOwnDocs = source.items.some(({ dialect }) => dialect === 'sassdoc')
    if (!hasOwnDocs && parentOf(source.path) === parentOf(group.path) && mayJoin(source.path, group.path))
      joined.set(group, source)
  }
  const moves = new Map([...joined].map(([group, source]) => [source.path, group.path]))
  const kept = pages.filter(({ path }) => !moves.has(path))
  return {
    pages: kept.map((page) => {
      const source = joined.get(page)
      if (!source) return page
      const items = [...page.items, ...source.items].sort((a, b) => a.line - b.line)
      return { ...page, files: source.files, items }
    }),
    moves,
  }
}
