import type { Options } from '../../model/options.ts'
import type { Guide } from '../../model/outline.ts'
import type { Reading } from '../../model/reading.ts'
import { mergeFolders } from './component-folders.ts'
import type { JoinedContent } from './content.ts'
import { isIndex } from './file-pages.ts'
import { joinGroupsToFolders, type Listing, liftSinglePages, listedByFolder } from './listing.ts'
import { nestGroups } from './nested-groups.ts'
import type { SassPage } from './pages.ts'
import { folderPath, foldersAbove, lastOf, parentOf, pathOfUrl, sectionPath } from './paths.ts'
import type { GroupInfo } from './placement.ts'
import { type Output, separatePlumbing } from './plumbing.ts'
import { sortOutPrefixes } from './prefixes.ts'
import { joinSplitFiles } from './split-files.ts'

export interface OutlineContext {
  reading: Reading
  options: Options
  groupInfo: Map<string, GroupInfo>
  content: JoinedContent
  /** Absent where the library gives no CSS. */
  output?: Output
}

/** A folder stays a section if a group names it, or if one page could not hold all its Markdown. */
function mergeRule({ groupInfo, content }: OutlineContext, guides: Guide[]): Parameters<typeof mergeFolders>[2] {
  const guidePaths = new Set(guides.map(({ url }) => pathOfUrl(url)))
  const inUse = new Set([
    ...guides.flatMap(({ url }) => foldersAbove(url)),
    ...content.upcoming.map((one) => one.section),
  ])
  const written = [...content.introductions.keys(), ...guidePaths]
  return (section, parts, path) => {
    if (groupInfo.has(section) || parts.filter((part) => groupInfo.has(part)).length > 1) return false
    const markdown = written.filter((one) => one === section || one === path || one.startsWith(`${section}/`))
    return markdown.length < 2 && !inUse.has(section) && !inUse.has(path)
  }
}

function renameKeys(byPath: Map<string, unknown>, moves: Map<string, string>): void {
  for (const [from, value] of [...byPath]) {
    const to = moves.get(from)
    if (to && byPath.delete(from)) byPath.set(to, value)
  }
}

/**
 * Turns the pages that the source's layout gives into the navigation that a person would make of them. Only merging
 * changes URLs: `moves` has the new path of each page and section that it takes away, and the context's maps follow.
 */
export function arrange(
  laidOut: SassPage[],
  guides: Guide[],
  context: OutlineContext,
): { listings: Listing[]; moves: Map<string, string> } {
  const { reading, options, groupInfo, content, output } = context
  const placed = new Set(laidOut.flatMap(({ files }) => files))
  const indexes = reading.files.filter((file) => isIndex(file.path) && !placed.has(file))
  const moves = new Map<string, string>()
  function follow(step: { pages: SassPage[]; moves: Map<string, string> }): SassPage[] {
    renameKeys(groupInfo, step.moves)
    renameKeys(content.introductions, step.moves)
    for (const [from, to] of [...moves, ...step.moves]) moves.set(from, step.moves.get(to) ?? to)
    return step.pages
  }
  const mayJoin = (page: string, group: string): boolean =>
    groupInfo.has(group) &&
    !groupInfo.has(page) &&
    !(content.introductions.has(page) && content.introductions.has(group))
  const merged = follow(mergeFolders(laidOut, indexes, mergeRule(context, guides)))
  const pages = follow(joinSplitFiles(merged, mayJoin))

  const configured = new Set([...options.order, ...Object.keys(options.groups)].map(folderPath))
  const isKept = (path: string): boolean =>
    groupInfo.has(path) ||
    content.introductions.has(path) ||
    content.upcoming.some(({ section }) => section === path) ||
    configured.has(path) ||
    configured.has(lastOf(path))
  const listings = pages.map(listedByFolder)
  joinGroupsToFolders(listings, new Set(reading.files.map(({ path }) => sectionPath(parentOf(path)))), isKept)
  sortOutPrefixes(listings, reading.package.name)
  liftSinglePages(listings, isKept)
  if (output) separatePlumbing(listings, output)
  nestGroups(listings, groupInfo, Object.keys(options.groups))
  return { listings, moves }
}
