import { DomUtils, parseDocument } from 'htmlparser2'
import type { MarkupElement } from './elements.ts'
import type { StyledPage } from './pages.ts'

/** One or more neighbouring elements of a page's classes. */
export interface CutOut {
  page: StyledPage
  roots: [MarkupElement, ...MarkupElement[]]
  /** The roots, and all that they hold. */
  elements: MarkupElement[]
  end: number
  /** Whether it lies inside another component. */
  isNested: boolean
  /** The last heading before it, of those that stand beside it or beside an element around it. */
  heading?: MarkupElement
}

export type PagesOf = (element: MarkupElement) => StyledPage[]

/** These mean nothing outside their parent. */
const DEPENDENT_TAG = /^(li|dt|dd|tr|td|th|thead|tbody|tfoot|caption|legend|option|summary)$/
const DOCUMENT_TAG = /^(html|head|body)$/
const HEADING_TAG = /^h[1-6]$/
const MAX_NEIGHBOURS = 12

function isPlainHeading({ tag, classes }: MarkupElement): boolean {
  return HEADING_TAG.test(tag) && classes.length === 0
}

/** A document, or a run of headings with examples between them. */
export function isWholePage(html: string, elements: MarkupElement[]): boolean {
  const headings = elements.filter((element) => !element.parent && isPlainHeading(element))
  return headings.length > 1 || /^\s*<!doctype/i.test(html) || elements.some(({ tag }) => DOCUMENT_TAG.test(tag))
}

export function textOf(html: string, element: MarkupElement | undefined): string | undefined {
  if (!element) return undefined
  return DomUtils.textContent(parseDocument(html.slice(element.start, element.end))).trim() || undefined
}

/** The elements that frame an example page: the document, and whatever holds its title or several of its headings. */
function pageWrappers(elements: MarkupElement[]): Set<MarkupElement> {
  const wrappers = new Set(elements.filter(({ tag }) => DOCUMENT_TAG.test(tag)))
  const withHeading = new Set<MarkupElement | undefined>()
  for (const { tag, parent } of elements.filter(isPlainHeading)) {
    const isFrame = tag === 'h1' || (tag === 'h2' && withHeading.has(parent))
    withHeading.add(parent)
    for (let outer = parent; isFrame && outer && !wrappers.has(outer); outer = outer.parent) wrappers.add(outer)
  }
  return wrappers
}

/** The outermost elements of each page. Neighbours stay together, as a row of buttons or tabs and their panels do. */
export function cutOut(elements: MarkupElement[], pagesOf: PagesOf): CutOut[] {
  const wrappers = pageWrappers(elements)
  const cuts: CutOut[] = []
  const latest = new Map<StyledPage, CutOut>()
  let headings: MarkupElement[] = []
  let componentEnd = 0
  let open: CutOut[] = []

  function add(element: MarkupElement, page: StyledPage): void {
    const before = latest.get(page)
    if (before && element.start < before.end) return
    if (before && before.roots.at(-1) === element.previous && before.roots.length < MAX_NEIGHBOURS) {
      before.roots.push(element)
      before.end = element.end
      open.push(before)
      return
    }
    const isNested = element.start < componentEnd
    const cut: CutOut = { page, roots: [element], elements: [], end: element.end, isNested, heading: headings.at(-1) }
    latest.set(page, cut)
    cuts.push(cut)
    open.push(cut)
  }

  for (const element of elements.filter((each) => !wrappers.has(each))) {
    const pages = pagesOf(element)
    open = open.filter(({ end }) => element.start < end)
    headings = headings.filter(({ parent }) => !parent || element.start < parent.end)
    if (!DEPENDENT_TAG.test(element.tag)) for (const page of pages) add(element, page)
    for (const cut of open) cut.elements.push(element)
    if (pages.some(({ isLayout }) => !isLayout)) componentEnd = Math.max(componentEnd, element.end)
    if (HEADING_TAG.test(element.tag))
      headings = [...headings.filter(({ parent }) => parent !== element.parent), element]
  }
  return cuts
}
