import type { Item } from '../../model/item.ts'
import { pagePath, parentOf, sectionPath } from './paths.ts'
import type { Placement } from './placement.ts'

function segmentsOf(item: Item): string[] {
  const reference = item.dialect === 'kss' ? item.groups?.[0] : undefined
  return reference?.split(/\.|\s-\s/).flatMap((segment) => segment.trim().toLowerCase() || []) ?? []
}

const isNumber = (segment: string): boolean => /^\d+$/.test(segment)

/**
 * Follows KSS references: `forms.checkbox` is the page Checkbox of the section Forms, and deeper ones stay on that
 * page. A numbered segment is named after its block's title, so that renumbering changes no URL.
 */
export function placeKssReferences(items: Item[], placement: Placement): void {
  const blocks = items
    .map((item) => ({ item, segments: segmentsOf(item) }))
    .filter(({ segments }) => segments.length > 0)
  const titles = new Map(blocks.map(({ item, segments }) => [segments.join('.'), item.title]))
  const parents = new Set(blocks.flatMap(({ segments }) => (segments.length > 1 ? segments.slice(0, 1) : [])))
  const nameOf = (segments: string[]): string => {
    const last = segments.at(-1) ?? ''
    return isNumber(last) ? (titles.get(segments.join('.')) ?? `section-${segments.join('-')}`) : last
  }
  const label = (path: string, segments: string[]): void => {
    const group = segments.join('.')
    const last = segments.at(-1) ?? ''
    placement.groupInfo.set(path, { group, title: titles.get(group), order: isNumber(last) ? Number(last) : undefined })
  }

  const placedFiles = new Set<string>()
  for (const { item, segments } of blocks) {
    const top = segments.slice(0, 1)
    const isSection = parents.has(top.join())
    const section = isSection
      ? sectionPath(nameOf(top).replaceAll('/', '-'))
      : parentOf(placement.files.get(item.file) ?? '')
    const page = pagePath(section, nameOf(segments.slice(0, 2)))
    if (isSection) label(section, top)
    label(page, segments.slice(0, 2))
    placement.items.set(item.id, page)
    if (isSection && segments.length === 1)
      placement.groupInfo.set(page, { group: top.join(), title: item.title, order: 0 })
    if (!placedFiles.has(item.file)) placement.files.set(item.file, page)
    if (!isSection || segments.length > 1) placedFiles.add(item.file)
  }
}
