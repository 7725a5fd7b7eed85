import type { Anchor } from '../../model/library.ts'
import type { AnchorView, PageView } from '../../model/page.ts'
import { fragmentOf, pageOf, STYLESHEET_URL } from '../../support/links.ts'
import type { PageContext, SiteContext } from '../context.ts'
import { sourceLink } from '../source.ts'

/** No part of the stylesheet is longer, so that a long one can be cut into pages. */
const MAX_PART_LINES = 2000

export function anchorKey({ file, line, cssLine }: Anchor): string {
  return `${file}:${line}:${cssLine}`
}

function anchorView({ site, href, url }: PageContext, anchor: Anchor): AnchorView {
  const { title, description, file, line, cssLine } = anchor
  const target = site.targets.anchors.get(anchor)
  const isHere = target !== undefined && pageOf(target) === url
  return {
    id: isHere ? fragmentOf(target) : undefined,
    title,
    description,
    href: target && !isHere ? href(target) : undefined,
    component: isHere ? undefined : site.componentOf(file)?.title,
    source: sourceLink(site, file, line),
    css: cssLine
      ? { text: site.t('anchors.cssLine', { line: cssLine }), href: href(`${STYLESHEET_URL}#L${cssLine}`) }
      : undefined,
    children: [],
  }
}

/** Level 2 goes under the level 1 before it. */
export function anchorOutline(context: PageContext, anchors: Anchor[]): AnchorView[] {
  const outline: AnchorView[] = []
  let parent: AnchorView | undefined
  for (const anchor of anchors.filter((one) => context.shows(anchorKey(one)))) {
    const view = anchorView(context, anchor)
    const siblings = anchor.level === 2 && parent ? parent.children : outline
    siblings.push(view)
    if (anchor.level === 1) parent = view
  }
  return outline
}

export function anchorsView(context: PageContext): PageView {
  return {
    lead: context.site.t('anchors.lead'),
    contents: [],
    body: { type: 'anchors', anchors: anchorOutline(context, context.site.library.anchors) },
  }
}

export function hasStylesheetPage({ library }: SiteContext): boolean {
  return library.anchors.some(({ cssLine }) => cssLine)
}

/** The expanded CSS, cut at the lines that anchors link to. */
export function stylesheetParts(site: SiteContext): { id: string; text: string }[] {
  const lines = (site.evaluation.stylesheet?.css ?? '').split('\n')
  const marked = new Set(site.library.anchors.flatMap(({ cssLine }) => cssLine ?? []))
  for (let line = 1; line <= lines.length; line += MAX_PART_LINES) marked.add(line)
  const starts = [...marked].sort((a, b) => a - b)
  return starts.map((line, index) => ({
    id: `L${line}`,
    text: lines.slice(line - 1, (starts[index + 1] ?? lines.length + 1) - 1).join('\n'),
  }))
}

export function stylesheetView({ site, shows }: PageContext): PageView {
  const parts = stylesheetParts(site).filter(({ id }) => shows(id))
  return { contents: [], body: { type: 'stylesheet', parts } }
}
