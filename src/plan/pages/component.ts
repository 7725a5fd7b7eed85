import path from 'node:path'
import type { Item, ItemKind, Reach } from '../../model/item.ts'
import type { Component, Section } from '../../model/outline.ts'
import type { ComponentBody, Heading, PageView } from '../../model/page.ts'
import { fragmentOf } from '../../support/links.ts'
import { contentOf, itemsOf, type PageContext, type SiteContext } from '../context.ts'
import { isFootnote } from '../outline/introduction.ts'
import { renderContent, renderProse } from '../prose/render.ts'
import { loadLine, sourceLink } from '../source.ts'
import { categoryPictures } from '../tokens/tagged.ts'
import { anchorOutline } from './anchors.ts'
import { sectionViews } from './chapters.ts'
import { classGroups } from './classes.ts'
import { demoViews } from './component-demos.ts'
import { memberView } from './member.ts'
import { propertyGroups } from './properties.ts'
import { variableGroups } from './variables.ts'

const MEMBER_KINDS = ['mixin', 'function', 'placeholder'] as const

function isOptional({ files, reading, evaluation: { stylesheet } }: SiteContext, component: Component): boolean {
  const styled = component.files.filter((file) => files.get(file)?.hasStyles)
  return (
    styled.length > 0 &&
    styled.every((file) => stylesheet && !stylesheet.loaded.includes(path.join(reading.root, file)))
  )
}

/** The rule that the page's signatures assume, or else the one that loads its file. */
function reachOf({ site }: PageContext, component: Component, items: Item[]): Reach | undefined {
  const reached = items.filter(({ file, reach }) => reach && component.files.includes(file))
  const [main = '', ...parts] = component.files
  const { reach: ofFile, hasStyles } = site.files.get(main) ?? {}
  // The rule for one part would not give the styles of the main file.
  const own =
    reached.find(({ reach }) => reach?.file === main) ??
    reached.find(({ reach }) => !(hasStyles && parts.includes(reach?.file ?? '')))
  // A file that is written for @import relies on what the entry point has imported before it.
  const ofEntry = site.files.get(site.library.entry?.file ?? '')?.reach
  return (
    own?.reach ?? (ofEntry?.rule === 'import' && !isOptional(site, component) ? ofEntry : ofFile) ?? items[0]?.reach
  )
}

function componentBody(pageContext: PageContext, component: Component): ComponentBody {
  const { site } = pageContext
  const items = itemsOf(site, component)
  const ofKind = (kind: ItemKind): Item[] => items.filter((item) => item.kind === kind)
  const context = { ...pageContext, reach: reachOf(pageContext, component, items) }
  const { isFirstPart } = context
  const isShown = ({ url = '' }: { url?: string }): boolean => context.shows(fragmentOf(url))
  return {
    type: 'component',
    load: loadLine(context, context.reach),
    isOptional: isOptional(site, component),
    introduction: isFirstPart ? renderProse(context, component.description) : undefined,
    notes: isFirstPart ? renderProse(context, component.notes) : undefined,
    footnotes: sectionViews(context, items.filter(isShown).filter(isFootnote)),
    usage: isFirstPart ? [...renderContent(context, component.content), ...categoryPictures(context)] : [],
    ...demoViews(context, component),
    rules: sectionViews(
      context,
      items.filter((item) => isShown(item) && !isFootnote(item)),
    ),
    variables: variableGroups(context, ofKind('variable')),
    properties: propertyGroups(context, site.propertiesByPage.get(component.url)?.filter(isShown) ?? []),
    members: MEMBER_KINDS.map((kind) => ({
      heading: { id: `${kind}s`, text: site.t(`component.${kind}s`), level: 2 },
      members: ofKind(kind)
        .filter(isShown)
        .map((item) => memberView(context, item)),
    })).filter(({ members }) => members.length > 0),
    classes: classGroups(context),
    anchors: anchorOutline(context, site.anchorsByPage.get(component.url) ?? []),
  }
}

function referenceHeadings({ t }: SiteContext, body: ComponentBody): Heading[] {
  const part = (id: string, text: string, list: unknown[]): Heading[] =>
    list.length > 0 ? [{ id, text, level: 2 }] : []
  return [
    ...body.rules.map(({ id, name }) => ({ id, text: name, level: 2 })),
    ...part('sf-examples', t('component.examples'), body.found.open),
    ...part('specimens', t('component.specimens'), body.specimens),
    ...part('variables', t('component.variables'), body.variables),
    ...body.variables.flatMap(({ heading }) => heading ?? []),
    ...part('custom-properties', t('property.title'), body.properties),
    ...body.properties.flatMap(({ heading }) => heading ?? []),
    ...body.members.flatMap(({ heading, members }) => [
      heading,
      ...members.map(({ id, name }) => ({ id, text: name, level: 3 })),
    ]),
    ...part('classes', t('component.classes'), body.classes),
    ...part('anchors', t('component.anchors'), body.anchors),
  ]
}

export function componentView(context: PageContext, component: Component, section: Section): PageView {
  const content = contentOf(context.site, component.content)
  const body = componentBody(context, component)
  return {
    status: content?.page.frontMatter.status,
    parent: { text: section.title, href: context.href(section.url) },
    source: component.files[0] && sourceLink(context.site, component.files[0], 1).href,
    lead: content?.page.frontMatter.description,
    contents: [...((context.isFirstPart && content?.headings) || []), ...referenceHeadings(context.site, body)],
    body,
  }
}
