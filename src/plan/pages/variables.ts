import type { Entry, Item } from '../../model/item.ts'
import type { Chapter, Fact, Link, VariableGroup, VariableRow } from '../../model/page.ts'
import { chapterOf } from '../../read/chapter.ts'
import { groupBy } from '../../support/group-by.ts'
import { fragmentOf } from '../../support/links.ts'
import { entryName, slug } from '../../support/names.ts'
import { previewOf } from '../../support/preview.ts'
import type { PageContext, SiteContext } from '../context.ts'
import { clipped } from '../paging/clip.ts'
import { renderProse } from '../prose/render.ts'
import type { Usage } from '../usage.ts'
import { exampleBlocks } from './demos.ts'
import { deprecation, tagFacts, userLinks } from './facts.ts'
import { cssPreview } from './previews.ts'
import { type LinkValue, plainValue, valueLinker } from './values.ts'

const FEW_VARIABLES = 8
/** The entries that a map may have before its rows leave out what the map's own row says. */
export const LONG_MAP = 50

/** Ignores what Sass changes when it prints a literal: quotes, spaces, a leading zero, brackets around a list. */
function normalized(value: string): string {
  return value
    .replaceAll("'", '"')
    .replace(/^\(|\)$|\s/g, '')
    .replace(/(?<!\d)0\./g, '.')
}

/** A map's entries that have a row, and the first of each copy, whose row stands for it. */
export function listedEntries({ targets }: SiteContext, item: Item): { entry: Entry; url: string }[] {
  const urls = targets.entries.get(item.id) ?? []
  return (item.entries ?? [])
    .map((entry, index) => ({ entry, url: urls[index] ?? '' }))
    .filter(({ entry }) => (targets.copies.get(entry)?.entries[0] ?? entry) === entry)
}

export function entryReaders({ usage }: SiteContext, item: Item, path: string[]): ReturnType<Usage['readersOf']> {
  const readers = usage.readersOf(item, path)
  return readers.certain || (item.entries?.length ?? 0) <= LONG_MAP ? readers : { users: [], certain: false }
}

function row(context: PageContext, item: Item, entry: Entry, url: string, linkValue: LinkValue): VariableRow {
  const { path, computed, computedType, resolved, value = computed } = entry
  const name = path.length > 0 ? entryName(item.name, path) : `$${item.name}`
  const { usage } = context.site
  const readers =
    path.length > 0 ? entryReaders(context.site, item, path) : { users: usage.usersOf(item), certain: true }
  return {
    id: fragmentOf(url),
    item: item.id,
    path,
    name,
    isPrivate: item.access === 'private',
    mark: context.site.changes?.markOf(context.href, item.id, path),
    isDefault: item.isDefault ?? false,
    configurable: item.configurable ?? false,
    type: computedType,
    // Only a value as it is written names members.
    value: (entry.value === undefined ? plainValue : linkValue)(clipped(value)),
    computed: clipped(computed),
    computedDiffers: computed !== undefined && normalized(computed) !== normalized(value ?? ''),
    resolved,
    preview: resolved
      ? cssPreview(path.at(-1) ?? name, resolved)
      : previewOf(path.at(-1) ?? name, computed ?? value ?? '', computedType),
    description: renderProse(context, entry.description),
    readers: userLinks(context, readers.users),
    readForCertain: readers.certain,
    facts: [],
    examples: [],
  }
}

/** A row in place of the entries under `path` that are listed elsewhere. */
function referenceRow(item: Item, path: string[], id: string, link: Link): VariableRow {
  const keys = entryName(item.name, path).slice(0, -1)
  return {
    id,
    item: item.id,
    path,
    name: `${keys}${path.length > 0 ? ', ' : ''}…)`,
    isReference: true,
    isPrivate: false,
    isDefault: false,
    configurable: false,
    value: [link],
    computedDiffers: false,
    readers: [],
    readForCertain: true,
    facts: [],
    examples: [],
  }
}

function entryRow(context: PageContext, item: Item, entry: Entry, url: string, linkValue: LinkValue): VariableRow {
  const { site, href } = context
  const copy = site.targets.copies.get(entry)
  if (!copy) return row(context, item, entry, url, linkValue)
  const text = site.t('paging.copied', { count: copy.entries.length, map: `$${copy.source.name}` })
  return referenceRow(item, copy.path, fragmentOf(url), { text, href: href(copy.source.url ?? '') })
}

function chapterFact({ site, href, url }: PageContext, { id, title }: Chapter): Fact {
  return { label: site.t('fact.see'), values: [{ link: { text: title, href: href(`${url}#${id}`) } }] }
}

export function variableRows(pageContext: PageContext, item: Item): VariableRow[] {
  const context = { ...pageContext, item }
  const { entries = [], url = '' } = item
  const listed = listedEntries(context.site, item)
  const isShown = (one: { url: string }): boolean => context.shows(fragmentOf(one.url))
  if (!isShown({ url }) && !listed.some(isShown)) return []
  const linkValue = valueLinker(context)
  const rows = listed.filter(isShown).map((one) => entryRow(context, item, one.entry, one.url, linkValue))
  const later = rows.length > 0 ? listed.slice(listed.findLastIndex(isShown) + 1) : []
  if (later[0]) {
    const link = { text: context.site.t('paging.more', { count: later.length }), href: context.href(later[0].url) }
    rows.push(referenceRow(item, [], `more-${fragmentOf(url)}`, link))
  }
  if (!isShown({ url })) return rows

  const chapter = chapterOf(item)
  const description = [item.title, !chapter && item.description].filter(Boolean).join('\n\n')
  const computed = context.site.isReassigned(item) ? undefined : item.computed
  const own: VariableRow = {
    ...row(context, item, { ...item, computed, description, path: [] }, url, linkValue),
    ...(entries.length > 0 && {
      entryCount: entries.length,
      computed: undefined,
      computedDiffers: false,
      preview: undefined,
    }),
    deprecated: deprecation(context, item),
    facts: chapter ? [chapterFact(context, chapter)] : tagFacts(context, item),
    examples: chapter ? [] : exampleBlocks(context, item),
  }
  return [own, ...rows]
}

/** A table for each heading comment of the source, where the page has more than one. */
export function variableGroups(context: PageContext, variables: Item[]): VariableGroup[] {
  const { isReassigned } = context.site
  const titled = new Set(variables.map(({ heading }) => heading)).size > 1 && variables.length > FEW_VARIABLES
  const settingsFirst = variables.toSorted((a, b) => Number(isReassigned(a)) - Number(isReassigned(b)))
  const groups = groupBy(settingsFirst, ({ heading }) => (titled && heading) || '')
  return [...groups]
    .sort(([a], [b]) => Number(a !== '') - Number(b !== ''))
    .map(([text, items], index) => ({
      heading: text ? { id: `variables-${index}-${slug(text)}`, text, level: 3 } : undefined,
      rows: items.flatMap((item) => variableRows(context, item)),
    }))
    .filter(({ rows }) => rows.length > 0)
}
