import type { Item } from '../../model/item.ts'
import { pagePath, parentOf, sectionPath } from './paths.ts'
import type { Placement } from './placement.ts'

function stepsOf(item: Item): string[] {
  const reference = item.dialect === 'kss' ? item.groups?.[0] : undefined
  return reference?.split(/\.|\s-\s/).flatMap((step) => step.trim().toLowerCase() || []) ?? []
}

const isNumber = (step: string): boolean => /^\d+$/.test(step)

/**
 * Follows KSS references: `forms.checkbox` is the page Checkbox of the section Forms, and deeper ones stay on that
 * page. A numbered step is named after its block's title, so that renumbering changes no URL.
 */
export function placeReferences(items: Item[], placement: Placement): void {
  const blocks = items.map((item) => ({ item, steps: stepsOf(item) })).filter(({ steps }) => steps.length > 0)
  const titles = new Map(blocks.map(({ item, steps }) => [steps.join('.'), item.title]))
  const parents = new Set(blocks.flatMap(({ steps }) => (steps.length > 1 ? steps.slice(0, 1) : [])))
  const nameOf = (steps: string[]): string => {
    const last = steps.at(-1) ?? ''
    return isNumber(last) ? (titles.get(steps.join('.')) ?? `section-${steps.join('-')}`) : last
  }
  const label = (path: string, steps: string[]): void => {
    const group = steps.join('.')
    const last = steps.at(-1) ?? ''
    placement.labels.set(path, { group, title: titles.get(group), order: isNumber(last) ? Number(last) : undefined })
  }

  const placedFiles = new Set<string>()
  for (const { item, steps } of blocks) {
    const top = steps.slice(0, 1)
    const isSection = parents.has(top.join())
    const section = isSection
      ? sectionPath(nameOf(top).replaceAll('/', '-'))
      : parentOf(placement.files.get(item.file) ?? '')
    const page = pagePath(section, nameOf(steps.slice(0, 2)))
    if (isSection) label(section, top)
    label(page, steps.slice(0, 2))
    placement.items.set(item.id, page)
    if (isSection && steps.length === 1) placement.labels.set(page, { group: top.join(), title: item.title, order: 0 })
    if (!placedFiles.has(item.file)) placement.files.set(item.file, page)
    if (!isSection || steps.length > 1) placedFiles.add(item.file)
  }
}
