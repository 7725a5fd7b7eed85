import type { Item } from '../../model/item.ts'
import { pagePath, parentOf, ROOT_SECTION, sectionPath } from './paths.ts'
import type { GroupInfo, Placement } from './placement.ts'

interface KssSection {
  item: Item
  segments: string[]
}

/** Weight counts before a reference's number, and no level has this many sections. */
const WEIGHT_FACTOR = 1e6

const isNumber = (segment = ''): boolean => /^\d+$/.test(segment)

function sectionsOf(items: Item[]): KssSection[] {
  return items.flatMap((item) => {
    const reference = item.dialect === 'kss' ? item.groups?.[0] : undefined
    const segments = reference?.split(/\.|\s-\s/).flatMap((segment) => segment.trim().toLowerCase() || []) ?? []
    return segments.length > 0 ? { item, segments } : []
  })
}

/** Whether it has neither code nor markup. */
export function isKssProse({ dialect, kind, value, examples, modifiers }: Item): boolean {
  return dialect === 'kss' && kind === 'rule' && !value && !examples && !modifiers
}

/** A reference and those above it: `a`, `a.b`, `a.b.c`. */
function lineage(segments: string[]): string[] {
  return segments.map((_, index) => segments.slice(0, index + 1).join('.'))
}

/**
 * Follows KSS references: `forms.checkbox` is the page Checkbox of the section Forms, and deeper ones stay on that
 * page. A numbered segment is named after its block's title, so that renumbering changes no URL. Adding or removing a
 * block of prose changes the URL of no other.
 */
export function placeKssReferences(items: Item[], placement: Placement): void {
  const all = sectionsOf(items)
  const withCode = all.filter(({ item }) => !isKssProse(item))
  const byReference = (sections: KssSection[]): Map<string, Item> =>
    new Map(sections.map(({ item, segments }) => [segments.join('.'), item]))
  const [blocks, codeBlocks] = [byReference(all), byReference(withCode)]
  const aboveCode = new Set(withCode.flatMap(({ segments }) => lineage(segments).slice(0, -1)))
  const aboveAny = new Set(all.flatMap(({ segments }) => lineage(segments).slice(0, -1)))
  const hasWeights = all.some(({ item }) => item.weight)

  function nameOf(segments: string[]): string {
    const reference = segments.join('.')
    const block = codeBlocks.get(reference) ?? (aboveCode.has(reference) ? undefined : blocks.get(reference))
    return isNumber(segments.at(-1)) ? (block?.title ?? `section-${segments.join('-')}`) : (segments.at(-1) ?? '')
  }

  function infoOf(segments: string[]): GroupInfo {
    const group = segments.join('.')
    const { title, weight = 0 } = blocks.get(group) ?? {}
    const number = isNumber(segments.at(-1)) ? Number(segments.at(-1)) : undefined
    return { group, title, order: hasWeights ? weight * WEIGHT_FACTOR + (number ?? 0) : number }
  }

  const placedFiles = new Set<string>()
  const pagesByReference = new Map<string, string>()
  for (const { item, segments } of [...withCode, ...all.filter((section) => isKssProse(section.item))]) {
    const [top = ''] = segments
    const isSection = aboveCode.has(top) || (aboveAny.has(top) && !codeBlocks.has(top))
    const own = segments.slice(0, isSection ? 2 : 1)
    const section = isSection
      ? sectionPath(nameOf([top]).replaceAll('/', '-'))
      : parentOf(placement.files.get(item.file) ?? '') || ROOT_SECTION
    if (isSection) placement.groupInfo.set(section, { ...placement.groupInfo.get(section), ...infoOf([top]) })
    if (isSection && segments.length === 1 && introducesSection(item, placement.groupInfo.get(section))) continue

    const page = (isKssProse(item) && pagesByReference.get(own.join('.'))) || pagePath(section, nameOf(own))
    const isFirstPage = isSection && segments.length === 1
    pagesByReference.set(own.join('.'), page)
    placement.groupInfo.set(page, { ...infoOf(own), ...(isFirstPage && { order: Number.MIN_SAFE_INTEGER }) })
    placement.items.set(item.id, page)
    if (isKssProse(item) || placedFiles.has(item.file)) continue
    placement.files.set(item.file, page)
    if (!isFirstPage) placedFiles.add(item.file)
  }
}

/** Makes a block that is a title and a description, and no more, the introduction of its section. */
function introducesSection(item: Item, section: GroupInfo | undefined): boolean {
  if (!section || section.introduction || !isKssProse(item) || item.colors || item.tags) return false
  section.introduction = item
  return true
}

/** Orders the KSS sections of a page as a tree: each level by weight, then by number, then as they are written. */
export function kssOrder(items: Item[]): (a: Item, b: Item) => number {
  const sections = sectionsOf(items.filter(({ kind }) => kind === 'rule'))
  const weights = new Map(sections.map(({ item, segments }) => [segments.join('.'), item.weight]))
  const firsts = new Map<string, number>()
  const keys = new Map<Item, number[]>()
  for (const { item, segments } of sections) {
    const key = lineage(segments).flatMap((reference, depth) => {
      if (!firsts.has(reference)) firsts.set(reference, firsts.size)
      return [
        weights.get(reference) ?? 0,
        Number(isNumber(segments[depth]) && segments[depth]),
        firsts.get(reference) ?? 0,
      ]
    })
    keys.set(item, key)
  }
  return (a, b) => {
    const [first, second] = [keys.get(a), keys.get(b)]
    if (!first || !second) return Number(!first) - Number(!second)
    const depth = first.findIndex((part, index) => part !== second[index])
    return depth < 0 || depth >= second.length
      ? first.length - second.length
      : (first[depth] ?? 0) - (second[depth] ?? 0)
  }
}
