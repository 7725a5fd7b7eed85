import type { Component } from '../../model/outline.ts'
import type { Fact, GalleryDemo, PageView, PropertyRowView, VariableRow } from '../../model/page.ts'
import { compareBy } from '../../support/compare-by.ts'
import type { PageContext, SiteContext } from '../context.ts'
import { propertyRow } from '../pages/properties.ts'
import { variableRows } from '../pages/variables.ts'
import { mainSettings, type PropertySetting, type VariableSetting } from './settings.ts'

function dependentsFact({ site, href }: PageContext, count: number, url = ''): Fact[] {
  return [
    {
      label: site.t('theme.usedBy'),
      values: [{ link: { text: site.t('theme.components', { count }), href: href(url) } }],
    },
  ]
}

function settingRow(context: PageContext, { item, path, dependents }: VariableSetting, index: number): VariableRow[] {
  const row = variableRows(context, { ...item, examples: [] }).find((each) => each.path.join('\n') === path.join('\n'))
  const facts = dependentsFact(context, dependents, item.url)
  // Two modules may each have a variable of one name.
  return row ? [{ ...row, id: `setting-${index + 1}`, description: undefined, readers: [], facts }] : []
}

function rootPropertyRow(context: PageContext, { property, dependents }: PropertySetting): PropertyRowView {
  const row = propertyRow(context, { ...property, values: property.values.slice(0, 1), description: undefined })
  return { ...row, facts: dependentsFact(context, dependents, property.url) }
}

function galleryDemo({ site, href }: PageContext, { title, url }: Component): GalleryDemo[] {
  const demo = site.demos.byPage.get(url)?.[0]
  return demo ? [{ title, href: href(url), src: href(demo.frame) }] : []
}

/** The view of the Theme page. There is none without the editor, a demo, or something to set. */
export function themeViewOf(site: SiteContext): ((context: PageContext) => PageView) | undefined {
  const components = [...site.components.values()].filter(({ url }) => site.demos.byPage.has(url))
  if (!site.options.playground || components.length === 0) return undefined
  const isSpecimen = ({ url }: Component): boolean => site.demos.byPage.get(url)?.[0]?.origin === 'generated'
  components.sort(compareBy((component) => Number(isSpecimen(component))))
  const settings = mainSettings(site)
  const { variables, properties } = settings
  const tables = (['variables', 'properties'] as const)
    .filter((table) => settings[table].length > 0)
    .sort(compareBy((table) => -Math.max(...settings[table].map(({ dependents }) => dependents))))
  if (tables.length === 0) return undefined

  return (context) => ({
    lead: site.t('theme.lead'),
    contents: [],
    body: {
      type: 'theme',
      variables: variables.flatMap((setting, index) => settingRow(context, setting, index)),
      properties: properties.map((setting) => rootPropertyRow(context, setting)),
      tables,
      demos: components.flatMap((component) => galleryDemo(context, component)),
      adaptive: site.demos.themes.hasDarkScheme,
    },
  })
}
