import type { Coverage, CoverageCount } from '../model/check.ts'
import type { Item } from '../model/item.ts'
import type { RuleContext } from './context.ts'

export function publicItems({ items }: RuleContext): Item[] {
  return items.filter((item) => item.access === 'public' && !item.isNote)
}

/** An alias is described by what it stands for, and a variable may be described in front matter. */
export function undocumentedItems(context: RuleContext): Item[] {
  const inFrontMatter = new Set(
    context.reading.content
      .flatMap((page) => page.frontMatter.variables ?? [])
      .filter(({ path, description }) => path.length === 0 && description)
      .flatMap(({ name }) => context.itemsNamed(name, 'variable')),
  )
  const isDescribed = (item: Item): boolean =>
    Boolean(item.description || item.title || item.tags?.alias) || inFrontMatter.has(item)
  // Under `@import`, a settings file that repeats a variable declares no new one.
  const declarations = (item: Item): Item[] =>
    item.kind === 'variable' && item.reach?.rule !== 'use' ? context.itemsNamed(item.name, item.kind) : [item]
  return publicItems(context).filter((item) => !declarations(item).some(isDescribed))
}

export function coverageOf(context: RuleContext): Coverage {
  const items = publicItems(context)
  const counted = new Set(items.map((item) => item.id))
  const undocumented = new Set(undocumentedItems(context).map((item) => item.id))
  const count = (ids: string[]): CoverageCount => {
    const documented = ids.filter((id) => !undocumented.has(id)).length
    return {
      documented,
      total: ids.length,
      percent: ids.length ? Math.floor((documented * 1000) / ids.length) / 10 : 100,
    }
  }
  const kinds = [...new Set(items.map((item) => item.kind))].sort()
  const idsOf = (kind: string): string[] => items.filter((item) => item.kind === kind).map((item) => item.id)
  return {
    ...count([...counted]),
    byKind: Object.fromEntries(kinds.map((kind) => [kind, count(idsOf(kind))])),
    byComponent: context.outline.sections
      .flatMap((section) => section.components)
      .map(({ title, url, items }) => ({ title, url, ...count(items.filter((id) => counted.has(id))) }))
      .filter(({ total }) => total > 0),
  }
}
