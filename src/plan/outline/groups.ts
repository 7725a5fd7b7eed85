import type { Item } from '../../model/item.ts'
import type { Reading } from '../../model/reading.ts'
import { groupBy } from '../../support/group-by.ts'
import { singularSlug } from '../../support/words.ts'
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
function groupPage(group: string, defaultPages: FilePage[], pagesByName: Map<string, string[]>): string {
  const [first] = defaultPages
  if (first?.isFolder && defaultPages.every((defaultPage) => defaultPage.page === first.page)) return first.page
  if (parentOf(group) && !group.startsWith('@')) return pagePath(sectionPath(parentOf(group)), lastOf(group))
  const sameNamed = pagesByName.get(singularSlug(lastOf(group))) ?? []
  const sameName = sameNamed.find((page) => defaultPages.some((defaultPage) => defaultPage.page === page))
  if (sameName) return sameName
  if (sameNamed[0] && sameNamed.length === 1) return sameNamed[0]
  const section = parentOf(first?.page ?? '')
  const name = segment(lastOf(group))
  const prefix = `${lastOf(section)}-`
  return pagePath(section, name.startsWith(prefix) ? name.slice(prefix.length) : name)
}

/** The section that a group is named after, if its items are there. Its files then keep a page each. */
function groupSection(group: string, defaultPages: FilePage[]): string | undefined {
  const name = `/${folderPath(group)}`
  return defaultPages.map((defaultPage) => parentOf(defaultPage.page)).find((section) => `/${section}`.endsWith(name))
}

/** Puts the items of each SassDoc `@group` on one page. */
export function placeGroups(
  reading: Reading,
  items: Item[],
  defaultPages: Map<string, FilePage>,
  placement: Placement,
): void {
  const ownPages = new Set(
    reading.files.flatMap(({ path, role }) => (role === 'library' && defaultPages.get(path)?.page) || []),
  )
  const pagesByName = groupBy(ownPages, (page) => singularSlug(lastOf(page)))
  const pages = new Map<string | undefined, string>()
  for (const [group, members] of groupBy(items, groupOf)) {
    const memberPages = members.flatMap((item) => defaultPages.get(item.file) ?? [])
    const section = groupSection(group, memberPages)
    const path = section ?? groupPage(group, memberPages, pagesByName)
    if (!placement.groupInfo.has(path)) placement.groupInfo.set(path, { group })
    if (!section) pages.set(group, path)
    for (const item of members) placement.items.set(item.id, (section && defaultPages.get(item.file)?.page) || path)
  }

  moveFiles(reading, items, defaultPages, pages, placement)
}

/** A file that is wholly in one group goes to the group's page, with its undocumented items and the files that share its page. */
function moveFiles(
  reading: Reading,
  items: Item[],
  defaultPages: Map<string, FilePage>,
  pages: Map<string | undefined, string>,
  placement: Placement,
): void {
  const documented = groupBy(items, (item) => (item.dialect === 'sassdoc' ? item.file : undefined))
  const moved = new Map<string, string>()
  for (const file of reading.files) {
    const defaultPage = defaultPages.get(file.path)
    if (!defaultPage || defaultPage.isFolder || file.role !== 'library') continue
    const groups = new Set(documented.get(file.path)?.map(groupOf))
    const sole = groups.size === 1 && !file.hasStyles ? [...groups][0] : undefined
    const page = pages.get(file.groups?.[0]?.toLowerCase() ?? sole)
    if (!page) continue
    placement.files.set(file.path, page)
    if (!moved.has(defaultPage.page)) moved.set(defaultPage.page, page)
  }
  for (const [file, { page }] of defaultPages) {
    const followed = placement.files.get(file) === page && moved.get(page)
    if (followed && !documented.has(file)) placement.files.set(file, followed)
  }
}

/** A note in a group goes to the page of the group's first item. Any other stays on the page of its file. */
export function placeNotes(items: Item[], placement: Placement): void {
  const members = groupBy(items, (item) => (item.isNote ? undefined : groupOf(item)))
  for (const note of items.filter((item) => item.isNote)) {
    const page = placement.items.get(members.get(groupOf(note) ?? NO_GROUP)?.[0]?.id ?? '')
    if (page) placement.items.set(note.id, page)
  }
}
