import type { Item } from '../../model/item.ts'
import type { Reading } from '../../model/reading.ts'
import { groupBy } from '../../support/group-by.ts'
import { subjectOf } from '../../support/words.ts'
import type { FilePage } from './file-pages.ts'
import { folderPath, lastOf, pagePath, parentOf, sectionPath, segment } from './paths.ts'
import type { Placement } from './placement.ts'

/** SassDoc's name for the group of the items that have none. */
export const NO_GROUP = 'undefined'

function groupOf(item: Item): string | undefined {
  const group = item.dialect === 'kss' ? undefined : item.groups?.[0]?.toLowerCase()
  return group === NO_GROUP ? undefined : group
}

/** A group's page lies where its name says (`settings/colours`), or is the page of that name, or else lies beside the files that hold its items. */
function groupPage(group: string, homes: FilePage[], pagesByName: Map<string, string[]>): string {
  const [first] = homes
  if (first?.isFolder && homes.every((home) => home.page === first.page)) return first.page
  if (parentOf(group) && !group.startsWith('@')) return pagePath(sectionPath(parentOf(group)), lastOf(group))
  const namesakes = pagesByName.get(subjectOf(lastOf(group))) ?? []
  const namesake = namesakes.find((page) => homes.some((home) => home.page === page))
  if (namesake) return namesake
  if (namesakes[0] && namesakes.length === 1) return namesakes[0]
  const section = parentOf(first?.page ?? '')
  const name = segment(lastOf(group))
  const prefix = `${lastOf(section)}-`
  return pagePath(section, name.startsWith(prefix) ? name.slice(prefix.length) : name)
}

/** The section that a group is named after, if its items are there. Its files then keep a page each. */
function groupSection(group: string, homes: FilePage[]): string | undefined {
  const name = `/${folderPath(group)}`
  return homes.map((home) => parentOf(home.page)).find((section) => `/${section}`.endsWith(name))
}

/** Puts the items of each SassDoc `@group` on one page.  */
export function placeGroups(reading: Reading, items: Item[], homes: Map<string, FilePage>, placement: Placement): void {
  const ownPages = new Set(
    reading.files.flatMap(({ path, role }) => (role === 'library' && homes.get(path)?.page) || []),
  )
  const pagesByName = groupBy(ownPages, (page) => subjectOf(lastOf(page)))
  const pages = new Map<string | undefined, string>()
  for (const [group, members] of groupBy(items, groupOf)) {
    const memberHomes = members.flatMap((item) => homes.get(item.file) ?? [])
    const section = groupSection(group, memberHomes)
    const path = section ?? groupPage(group, memberHomes, pagesByName)
    if (!placement.labels.has(path)) placement.labels.set(path, { group })
    if (!section) pages.set(group, path)
    for (const item of members) placement.items.set(item.id, (section && homes.get(item.file)?.page) || path)
  }

  moveFiles(reading, items, homes, pages, placement)
}

/** A file that is wholly in one group goes to the group's page, with its undocumented items and its companions. */
function moveFiles(
  reading: Reading,
  items: Item[],
  homes: Map<string, FilePage>,
  pages: Map<string | undefined, string>,
  placement: Placement,
): void {
  const documented = groupBy(items, (item) => (item.dialect === 'sassdoc' ? item.file : undefined))
  const moved = new Map<string, string>()
  for (const file of reading.files) {
    const home = homes.get(file.path)
    if (!home || home.isFolder || file.role !== 'library') continue
    const groups = new Set(documented.get(file.path)?.map(groupOf))
    const sole = groups.size === 1 && !file.hasStyles ? [...groups][0] : undefined
    const page = pages.get(file.groups?.[0]?.toLowerCase() ?? sole)
    if (!page) continue
    placement.files.set(file.path, page)
    if (!moved.has(home.page)) moved.set(home.page, page)
  }
  for (const [file, { page }] of homes) {
    const followed = placement.files.get(file) === page && moved.get(page)
    if (followed && !documented.has(file)) placement.files.set(file, followed)
  }
}
