import type { Entry, Item } from '../../model/item.ts'
import type { VariableGroup, VariableRow } from '../../model/page.ts'
import { groupBy } from '../../support/group-by.ts'
import { entryName, slug } from '../../support/names.ts'
import { previewOf } from '../../support/preview.ts'
import type { Scope } from '../catalog.ts'
import { exampleBlocks } from '../demos/views.ts'
import { renderProse } from '../prose/render.ts'
import { fragmentOf } from '../urls.ts'
import { deprecation, tagFacts, userLinks } from './facts.ts'
import { type LinkValue, valueLinker } from './values.ts'

const FEW_VARIABLES = 8

/** Ignores what Sass changes when it prints a literal: quotes, spaces, a leading zero, brackets around a list. */
function normalized(value: string): string {
  return value
    .replaceAll("'", '"')
    .replace(/^\(|\)$|\s/g, '')
    .replace(/(?<!\d)0\./g, '.')
}

function row(scope: Scope, item: Item, entry: Entry, url: string, linkValue: LinkValue): VariableRow {
  const { path, computed, computedType, value = computed } = entry
  const name = path.length > 0 ? entryName(item.name, path) : `$${item.name}`
  const { usage } = scope.catalog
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
    preview: previewOf(path.at(-1) ?? name, computed ?? value ?? '', computedType),
    description: renderProse(scope, entry.description),
    readers: userLinks(scope, readers.users),
    readForCertain: readers.certain,
    facts: [],
    examples: [],
  }
}

function variableRows(page: Scope, item: Item): VariableRow[] {
  const scope = { ...page, item }
  const { entries = [], url = '' } = item
  const linkValue = valueLinker(scope)
  const urls = scope.catalog.targets.entries.get(item.id) ?? []
  const description = [item.title, item.description].filter(Boolean).join('\n\n')
  const computed = scope.catalog.isScratch(item) ? undefined : item.computed
  const own: VariableRow = {
    ...row(scope, item, { ...item, computed, description, path: [] }, url, linkValue),
    ...(entries.length > 0 && {
      entryCount: entries.length,
      computed: undefined,
      computedDiffers: false,
      preview: undefined,
    }),
    deprecated: deprecation(scope, item),
    facts: tagFacts(scope, item),
    examples: exampleBlocks(scope, item),
  }
  return [own, ...entries.map((entry, index) => row(scope, item, entry, urls[index] ?? url, linkValue))]
}

/** A table for each heading comment of the source, where the page has more than one. */
export function variableGroups(scope: Scope, variables: Item[]): VariableGroup[] {
  const { isScratch } = scope.catalog
  const titled = new Set(variables.map(({ heading }) => heading)).size > 1 && variables.length > FEW_VARIABLES
  const settingsFirst = variables.toSorted((a, b) => Number(isScratch(a)) - Number(isScratch(b)))
  const groups = groupBy(settingsFirst, ({ heading }) => (titled && heading) || '')
  return [...groups]
    .sort(([a], [b]) => Number(a !== '') - Number(b !== ''))
    .map(([text, items], index) => ({
      heading: text ? { id: `variables-${index}-${slug(text)}`, text, level: 3 } : undefined,
      rows: items.flatMap((item) => variableRows(scope, item)),
    }))
}
