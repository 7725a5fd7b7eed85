import path from 'node:path'
import type { Item, ItemKind, Reach } from '../../model/item.ts'
import type { Component, Section } from '../../model/outline.ts'
import type { ComponentBody, Heading, PageView } from '../../model/page.ts'
import { type Catalog, contentOf, itemsOf, type Scope } from '../catalog.ts'
import { demoView } from '../demos/views.ts'
import { renderContent, renderProse } from '../prose/render.ts'
import { loadLine, sourceLink } from '../source.ts'
import { anchorOutline } from './anchors.ts'
import { classGroups } from './classes.ts'
import { memberView } from './member.ts'
import { variableGroups } from './variables.ts'

const MEMBER_HEADINGS: [ItemKind, string][] = [
  ['mixin', 'Mixins'],
  ['function', 'Functions'],
  ['placeholder', 'Placeholders'],
]

function isOptional({ files, reading, evaluation: { stylesheet } }: Catalog, component: Component): boolean {
  const styled = component.files.filter((file) => files.get(file)?.hasStyles)
  return (
    styled.length > 0 &&
    styled.every((file) => stylesheet && !stylesheet.loaded.includes(path.join(reading.root, file)))
  )
}

/** The rule that the page's signatures assume, or else the one that loads its file. */
function reachOf({ catalog }: Scope, component: Component, items: Item[]): Reach | undefined {
  const reached = items.filter(({ file, reach }) => reach && component.files.includes(file))
  const own = reached.find(({ reach }) => reach?.file === component.files[0]) ?? reached[0]
  const alone = catalog.files.get(component.files[0] ?? '')?.reach
  // A file that is written for @import leans on what the entry point has imported before it.
  const whole = catalog.files.get(catalog.library.entry?.file ?? '')?.reach
  return own?.reach ?? (whole?.rule === 'import' && !isOptional(catalog, component) ? whole : alone) ?? items[0]?.reach
}

function componentBody(page: Scope, component: Component): ComponentBody {
  const { catalog } = page
  const items = itemsOf(catalog, component)
  const scope = { ...page, reach: reachOf(page, component, items) }
  const ofKind = (kind: ItemKind): Item[] => items.filter((item) => item.kind === kind)
  const specimens = catalog.stage.specimens.get(component.url) ?? []
  return {
    type: 'component',
    load: loadLine(scope, scope.reach),
    isOptional: isOptional(catalog, component),
    introduction: renderProse(scope, component.description),
    usage: renderContent(scope, component.content),
    specimens: specimens.map((demo) => ({ ...demoView(scope, demo, component.title), generated: true })),
    rules: ofKind('rule').map((item) => memberView(scope, item)),
    variables: variableGroups(scope, ofKind('variable')),
    members: MEMBER_HEADINGS.map(([kind, text]) => ({
      heading: { id: `${kind}s`, text, level: 2 },
      members: ofKind(kind).map((item) => memberView(scope, item)),
    })).filter(({ members }) => members.length > 0),
    classes: classGroups(scope),
    anchors: anchorOutline(
      scope,
      catalog.library.anchors.filter(({ file }) => catalog.componentOf(file) === component),
    ),
  }
}

function referenceHeadings(body: ComponentBody): Heading[] {
  const part = (id: string, text: string, list: unknown[]): Heading[] =>
    list.length > 0 ? [{ id, text, level: 2 }] : []
  return [
    ...part('specimens', 'Specimens', body.specimens),
    ...body.rules.map(({ id, name }) => ({ id, text: name, level: 2 })),
    ...part('variables', 'Variables', body.variables),
    ...body.variables.flatMap(({ heading }) => heading ?? []),
    ...body.members.flatMap(({ heading, members }) => [
      heading,
      ...members.map(({ id, name }) => ({ id, text: name, level: 3 })),
    ]),
    ...part('classes', 'Available classes', body.classes),
    ...part('anchors', 'Anchors', body.anchors),
  ]
}

export function componentView(scope: Scope, component: Component, section: Section): PageView {
  const content = contentOf(scope.catalog, component.content)
  const body = componentBody(scope, component)
  return {
    status: content?.page.frontMatter.status,
    parent: { text: section.title, href: scope.href(section.url) },
    source: component.files[0] && sourceLink(scope.catalog, component.files[0], 1).href,
    lead: content?.page.frontMatter.description,
    contents: [...(content?.headings ?? []), ...referenceHeadings(body)],
    body,
  }
}
