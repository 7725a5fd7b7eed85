import type { Fact, Link, PropertyGroup, PropertyRowView, PropertyValueView } from '../../model/page.ts'
import type { CustomProperty, PropertyValue } from '../../model/property.ts'
import { groupBy } from '../../support/group-by.ts'
import { fragmentOf } from '../../support/links.ts'
import { slug } from '../../support/names.ts'
import type { PageContext } from '../context.ts'
import { renderProse } from '../prose/render.ts'
import { cssPreview } from './previews.ts'

const FEW_PROPERTIES = 8
/** Helper classes can set one property hundreds of times. */
export const MAX_OTHER_VALUES = 24
const MAX_SELECTORS = 3

/** The value, cut so that each custom property that it reads links to its row. */
function linkedValue({ site, href, url: page }: PageContext, value: string): Link[] {
  return value
    .split(/(?<=var\(\s*)(--[^\s,()]+)/)
    .map((text, index) => {
      const url = index % 2 === 1 ? site.names.inCode(text, page) : undefined
      return { text, href: url && href(url) }
    })
    .filter(({ text }) => text)
}

function scopeOf({ selector, conditions = [] }: PropertyValue): string {
  const selectors = selector.split(/, (?![^()]*\))/)
  const shown = selectors.length > MAX_SELECTORS ? [...selectors.slice(0, MAX_SELECTORS), '…'] : selectors
  return [...conditions, shown.join(', ')].join(' ')
}

function valueView(context: PageContext, name: string, one: PropertyValue): PropertyValueView {
  const { selector, value, resolved } = one
  const preview = cssPreview(name, resolved ?? value)
  return { selector, scope: scopeOf(one), value: linkedValue(context, value), resolved, preview }
}

function factsOf({ site, href }: PageContext, { variable = '', type, registration }: CustomProperty): Fact[] {
  const item = site.items.get(variable)
  const { syntax, inherits, initialValue } = registration ?? {}
  const facts = [
    { label: site.t('property.variable'), text: item?.url && `$${item.name}`, href: item?.url && href(item.url) },
    { label: site.t('fact.type'), text: type ?? syntax },
    { label: site.t('property.initial'), text: initialValue },
    { label: site.t('property.inherits'), text: inherits?.toString() },
  ]
  return facts.flatMap(({ label, text, href }) => (text ? { label, values: [{ code: { text, href } }] } : []))
}

export function propertyRow(context: PageContext, property: CustomProperty): PropertyRowView {
  const { name, url = '', values, deprecated } = property
  const [main, ...others] = values.slice(0, MAX_OTHER_VALUES + 1).map((one) => valueView(context, name, one))
  const notice = `**${context.site.t('member.deprecated')}** ${deprecated}`
  return {
    id: fragmentOf(url),
    name,
    isPrivate: property.access === 'private',
    mark: context.site.changes?.markOf(context.href, name),
    main,
    others,
    otherCount: Math.max(0, values.length - 1),
    description: renderProse(context, property.description),
    deprecated: deprecated === undefined ? undefined : renderProse(context, notice),
    facts: factsOf(context, property),
  }
}

/** A table for each heading comment of the source, where most properties are under one. */
export function propertyGroups(context: PageContext, properties: CustomProperty[]): PropertyGroup[] {
  const headings = properties.flatMap(({ heading }) => heading ?? [])
  const titled = new Set(headings).size > 1 && headings.length > Math.max(FEW_PROPERTIES, properties.length / 2)
  return [...groupBy(properties, ({ heading }) => (titled && heading) || '')]
    .sort(([a], [b]) => Number(a !== '') - Number(b !== ''))
    .map(([text, members], index) => ({
      heading: text ? { id: `custom-properties-${index}-${slug(text)}`, text, level: 3 } : undefined,
      rows: members.map((property) => propertyRow(context, property)),
    }))
}
