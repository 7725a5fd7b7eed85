import type { Entry, Item } from '../../model/item.ts'
import type { Preview } from '../../model/preview.ts'
import type { CustomProperty } from '../../model/property.ts'
import { propertiesIn } from '../../sass/css-variables.ts'
import { compareBy } from '../../support/compare-by.ts'
import { groupBy } from '../../support/group-by.ts'
import { previewOf } from '../../support/preview.ts'
import { isRootRule } from '../../tokens/cascade.ts'
import type { SiteContext } from '../context.ts'
import { cssPreview } from '../pages/previews.ts'
import { countDependents } from './dependents.ts'

type Kind = Preview['kind'] | 'number' | 'switch'

interface Setting {
  /** A variable's id, or a custom property's name. */
  key: string
  kind: Kind
  /** How many components depend on it. */
  dependents: number
  isLiteral: boolean
  /** The key of the setting that its value only names. */
  aliasOf?: string
}

export interface VariableSetting extends Setting {
  item: Item
  /** Empty for the variable itself, or else the keys of an entry of its map. */
  path: string[]
}

export interface PropertySetting extends Setting {
  property: CustomProperty
}

/** How many of each kind are shown, in this order, so that a large palette leaves room for the rest. */
const MOST_OF_KIND: [Kind, number][] = [
  ['color', 16],
  ['font', 2],
  ['radius', 2],
  ['length', 6],
  ['shadow', 2],
  ['number', 4],
  ['switch', 3],
]
const MOST_OF_MAP = 8
/** A literal gives way to a setting that names it and has this share of its dependents, as `$blue` to `$primary`. */
const ALIAS_SHARE = 0.75
/** A setting with less than this share of the dependents of the most used one comes last, whatever its kind. */
const MINOR_SHARE = 0.05
const NUMBER = /^-?\d*\.?\d+[a-z%]*$/

function kindOf(value: string, preview: Preview | undefined): Kind | undefined {
  if (preview) return preview.kind
  return value === 'true' || value === 'false' ? 'switch' : NUMBER.test(value) ? 'number' : undefined
}

function mostUsed<T extends Setting>(settings: T[]): T[] {
  const aliases = groupBy(settings, ({ aliasOf }) => aliasOf)
  const givesWay = ({ key, isLiteral, dependents }: T): boolean =>
    isLiteral && (aliases.get(key) ?? []).some((alias) => alias.dependents >= dependents * ALIAS_SHARE)
  const ranked = settings
    .filter((setting) => setting.dependents > 0 && !givesWay(setting))
    .sort((a, b) => b.dependents - a.dependents)
  const isMinor = ({ dependents }: T): boolean => dependents < (ranked[0]?.dependents ?? 0) * MINOR_SHARE
  const shown = MOST_OF_KIND.flatMap(([kind, most]) => ranked.filter((setting) => setting.kind === kind).slice(0, most))
  return shown.sort(compareBy((setting) => Number(isMinor(setting))))
}

function variableSettings(item: Item, dependents: number): VariableSetting[] {
  const { id: key, name, uses = [], entries } = item
  // An entry that names a variable is better changed there.
  const ownEntries = entries?.filter(({ value = '' }) => !value.includes('$'))
  const rows: Entry[] = ownEntries ?? [{ ...item, path: [] }]
  const aliasOf = /^(?:[\w-]+\.)?\$[\w-]+$/.test(item.value ?? '') ? uses[0]?.id : undefined
  return rows
    .flatMap(({ path, computed = '', computedType }) => {
      const kind = kindOf(computed, previewOf([name, ...path].join('-'), computed, computedType))
      return kind ? { key, kind, dependents, isLiteral: !entries && uses.length === 0, aliasOf, item, path } : []
    })
    .slice(0, MOST_OF_MAP)
}

function propertySettings(property: CustomProperty, dependents: number): PropertySetting[] {
  const { value = '', resolved = value } = property.values[0] ?? {}
  const kind = kindOf(resolved, cssPreview(property.name, resolved))
  const reads = propertiesIn(value)
  const aliasOf = value === `var(${reads[0]})` ? reads[0] : undefined
  return kind ? [{ key: property.name, kind, dependents, isLiteral: reads.length === 0, aliasOf, property }] : []
}

/** The variables and the root's custom properties that the most components depend on. */
export function mainSettings(site: SiteContext): { variables: VariableSetting[]; properties: PropertySetting[] } {
  const counts = countDependents(site)
  const { items, properties } = site.library
  const rootRules = site.evaluation.tokens?.rules.filter(isRootRule) ?? []
  const atRoot = new Set(rootRules.flatMap(({ declarations }) => declarations.map(({ name }) => name)))
  const variables = items.filter(({ configurable, url, tags }) => configurable && url && tags?.deprecated === undefined)
  const shown = properties.filter(({ name, url, deprecated }) => url && atRoot.has(name) && deprecated === undefined)
  return {
    variables: mostUsed(variables.flatMap((item) => variableSettings(item, counts.get(item.id) ?? 0))),
    properties: mostUsed(shown.flatMap((property) => propertySettings(property, counts.get(property.name) ?? 0))),
  }
}
