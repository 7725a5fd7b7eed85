import type { Anchor } from '../../model/library.ts'
import type { AnchorView, PageView } from '../../model/page.ts'
import { STYLESHEET_URL } from '../../support/links.ts'
import type { PageContext } from '../context.ts'
import { sourceLink } from '../source.ts'
import { fragmentOf, pageOf } from '../urls.ts'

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
    css: cssLine ? { text: `CSS line ${cssLine}`, href: href(`${STYLESHEET_URL}#L${cssLine}`) } : undefined,
    children: [],
  }
}

/** Level 2 goes under the level 1 before it. */
export function anchorOutline(context: PageContext, anchors: Anchor[]): AnchorView[] {
  const outline: AnchorView[] = []
  let parent: AnchorView | undefined
  for (const anchor of anchors) {
    const view = anchorView(context, anchor)
    const siblings = anchor.level === 2 && parent ? parent.children : outline
    siblings.push(view)
    if (anchor.level === 1) parent = view
  }
  return outline
}

export function anchorsView(context: PageContext): PageView {
  return {
    lead: 'The comments that mark places in the stylesheet, in its order.',
    contents: [],
    body: { type: 'anchors', anchors: anchorOutline(context, context.site.library.anchors) },
  }
}

/** The expanded CSS, cut at the lines that anchors link to. */
export function stylesheetView({ site }: PageContext): PageView {
  const lines = (site.evaluation.stylesheet?.css ?? '').split('\n')
  const marked = new Set(site.library.anchors.flatMap(({ cssLine }) => cssLine ?? []))
  const starts = [...new Set([1, ...marked])].sort((a, b) => a - b)
  const parts = starts.map((line, index) => ({
    id: `L${line}`,
    text: lines.slice(line - 1, (starts[index + 1] ?? lines.length + 1) - 1).join('\n'),
  }))
  return { contents: [], body: { type: 'stylesheet', parts } }
}
