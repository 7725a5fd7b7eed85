import { groupBy } from '../../support/group-by.ts'
import { namesKindOfSass } from '../../support/words.ts'
import type { SassPage } from './pages.ts'
import { foldersAbove, INDEX_PAGE, lastOf, parentOf, ROOT_SECTION } from './paths.ts'

/** Where navigation lists a page, and under what name. Neither changes its URL. */
export interface Listing {
  page: SassPage
  /** The path of its section. */
  section: string
  /** Hyphenated, like a segment of a path. */
  name: string
}

/** The section of the pages that would each be alone in theirs. */
export const OTHER_SECTION = 'other'
/** With no more sections than this, one that holds a single page does no harm. */
const FEW_SECTIONS = 6
/** The only files of this many folders share a name by convention, and not by chance. */
const SHARED_BY = 3
const MEANINGLESS_NAME = /^(dist|lib|src|main|all|styles?)$/

export const isOwn = ({ page }: Listing): boolean => page.files.every(({ role }) => role === 'library')

export function listedByFolder(page: SassPage): Listing {
  return { page, section: parentOf(page.path), name: lastOf(page.path) }
}

/** `@group objects/layout` beside the folder `core/objects` means that folder, and not a second section Objects. */
export function joinGroupsToFolders(
  listings: Listing[],
  folders: Set<string>,
  isKept: (section: string) => boolean,
): void {
  const bySection = groupBy(listings, ({ section }) => section)
  const byName = groupBy(bySection.keys(), (section) => (folders.has(section) ? lastOf(section) : undefined))
  for (const [section, members] of bySection) {
    const [folder, another] = byName.get(section) ?? []
    if (!folder || another || folders.has(section) || isKept(section)) continue
    for (const member of members) member.section = folder
  }
}

/** The name of a folder's only page, away from that folder. A name that others share, such as `base`, says nothing. */
function nameOutside({ name, section }: Listing, neighbours: Listing[], isShared: boolean): string {
  if (section === ROOT_SECTION) return name
  const folder = lastOf(section)
  if (isShared || name === INDEX_PAGE || MEANINGLESS_NAME.test(name)) return folder
  const needsFolder = namesKindOfSass(name) || name === 'api' || neighbours.some((other) => other.name === name)
  return needsFolder && !name.includes(folder) ? `${folder}-${name}` : name
}

/** Lists the only page of a section in the nearest section above. Those with none above share a section. */
export function liftSinglePages(listings: Listing[], isKept: (section: string) => boolean): void {
  const bySection = groupBy(listings, ({ section }) => section)
  const outermost: Listing[] = []
  const singles = [...bySection.values()].flatMap((members) => (members.length === 1 ? members : []))
  const byName = groupBy(singles, ({ name }) => name)
  const move = (listing: Listing, section: string): void => {
    const neighbours = bySection.get(section) ?? []
    const isShared = (byName.get(listing.name)?.length ?? 0) >= SHARED_BY
    Object.assign(listing, { name: nameOutside(listing, neighbours, isShared), section })
    bySection.set(section, [...neighbours, listing])
  }
  for (const section of [...bySection.keys()].sort((a, b) => b.length - a.length)) {
    const [only, another] = bySection.get(section) ?? []
    if (!only || another || !isOwn(only) || isKept(section)) continue
    const above = foldersAbove(section).findLast((folder) => bySection.has(folder))
    if (above) move(only, above)
    else outermost.push(only)
  }
  const isCrowded = new Set(listings.map(({ section }) => section)).size > FEW_SECTIONS
  if (isCrowded && outermost.length > 1) for (const listing of outermost) move(listing, OTHER_SECTION)
}
