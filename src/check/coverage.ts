import type { Coverage, Share } from '../model/check.ts'
import type { Item } from '../model/item.ts'
import type { Subject } from './subject.ts'

export function publicItems({ items }: Subject): Item[] {
  return items.filter((item) => item.access === 'public')
}

/** An alias is described by what it stands for, and a variable may be described in front matter. */
export function undocumentedItems(subject: Subject): Item[] {
  const inFrontMatter = new Set(
    subject.reading.content
      .flatMap((page) => page.frontMatter.variables ?? [])
      .filter(({ path, description }) => path.length === 0 && description)
      .flatMap(({ name }) => subject.itemsNamed(name, 'variable')),
  )
  const isDescribed = (item: Item): boolean =>
    Boolean(item.description || item.title || item.tags?.alias) || inFrontMatter.has(item)
  // Under `@import`, a settings file that repeats a variable declares no new one.
  const declarations = (item: Item): Item[] =>
    item.kind === 'variable' && item.reach?.rule !== 'use' ? subject.itemsNamed(item.name, item.kind) : [item]
  return publicItems(subject).filter((item) => !declarations(item).some(isDescribed))
}

export function coverageOf(subject: Subject): Coverage {
  const items = publicItems(subject)
  const counted = new Set(items.map((item) => item.id))
  const lacking = new Set(undocumentedItems(subject).map((item) => item.id))
  const share = (ids: string[]): Share => {
    const documented = ids.filter((id) => !lacking.has(id)).length
    return {
      documented,
      total: ids.length,
      percent: ids.length ? Math.floor((documented * 1000) / ids.length) / 10 : 100,
    }
  }
  const kinds = [...new Set(items.map((item) => item.kind))].sort()
  const idsOf = (kind: string): string[] => items.filter((item) => item.kind === kind).map((item) => item.id)
  return {
    ...share([...counted]),
    byKind: Object.fromEntries(kinds.map((kind) => [kind, share(idsOf(kind))])),
    byComponent: subject.outline.sections
      .flatMap((section) => section.components)
      .map(({ title, url, items }) => ({ title, url, ...share(items.filter((id) => counted.has(id))) }))
      .filter(({ total }) => total > 0),
  }
}
