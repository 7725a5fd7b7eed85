import type { Entry, Item } from '../../model/item.ts'
import type { VariableGroup, VariableRow } from '../../model/page.ts'
import { groupBy } from '../../support/group-by.ts'
import { entryName, slug } from '../../support/names.ts'
import { previewOf } from '../../support/preview.ts'
import type { PageContext } from '../context.ts'
import { renderProse } from '../prose/render.ts'
import { fragmentOf } from '../urls.ts'
import { exampleBlocks } from './demos.ts'
import { deprecation, tagFacts, userLinks } from './facts.ts'
import { cssPreview } from './previews.ts'
import { type LinkValue, valueLinker } from './values.ts'

const FEW_VARIABLES = 8

/** Ignores what Sass changes when it prints a literal: quotes, spaces, a leading zero, brackets around a list. */
function normalized(value: string): string {
  return value
    .replaceAll("'", '"')
    .replace(/^\(|\)$|\s/g, '')
    .replace(/(?<!\d)0\./g, '.')
}

function row(context: PageContext, item: Item, entry: Entry, url: string, linkValue: LinkValue): VariableRow {
  const { path, computed, computedType, resolved, value = computed } = entry
  const name = path.length > 0 ? entryName(item.name, path) : `$${item.name}`
  const { usage } = context.site
  const readers = path.length > 0 ? usage.readersOf(item, path) : { users: usage.usersOf(item), certain: true }
  return {
    id: fragmentOf(url),
    item: item.id,
    path,
    name,
    isPrivate: item.access === 'private',
    isDefault: item.isDefault ?? false,
    configurable: item.configurable ?? false,
    type: computedType,
    value: linkValue(value),
    computed,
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

function variableRows(pageContext: PageContext, item: Item): VariableRow[] {
  const context = { ...pageContext, item }
  const { entries = [], url = '' } = item
  const linkValue = valueLinker(context)
  const urls = context.site.targets.entries.get(item.id) ?? []
  const description = [item.title, item.description].filter(Boolean).join('\n\n')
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
    facts: tagFacts(context, item),
    examples: exampleBlocks(context, item),
  }
  return [own, ...entries.map((entry, index) => row(context, item, entry, urls[index] ?? url, linkValue))]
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
}
