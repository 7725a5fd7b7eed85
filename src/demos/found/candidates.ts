import type { FoundDemo, FoundMarkup } from '../../model/demo.ts'
import { compareBy } from '../../support/compare-by.ts'
import { memoize } from '../../support/memoize.ts'
import { singularSlug } from '../../support/words.ts'
import { type CutOut, cutOut, isWholePage, type PagesOf, textOf } from './cut-out.ts'
import { classesOf, type MarkupElement } from './elements.ts'
import { createNameMatcher, FIT, titleFromFile } from './file-names.ts'
import type { StyledPage } from './pages.ts'

/** How surely a piece of markup was meant as an example of its page, from most to least. */
export const RANKS = { named: 0, unnamed: 1, namedCutOut: 2, cutOut: 3, borrowed: 4 } as const

/** Markup that a page could show. Its text is not tidied yet. */
export interface Candidate extends Omit<FoundDemo, 'classes' | 'outerClasses'> {
  page: StyledPage
  rank: number
  /** How well the name of its file fits the page. */
  fit: number
  elements: MarkupElement[]
}

/** A piece of markup, parsed. */
export interface Piece extends FoundMarkup {
  file: string
  elements: MarkupElement[]
  lineAt(offset: number): number
}

/** How many elements of components lie around each page's outermost element. */
function nestingOf(elements: MarkupElement[], pagesOf: PagesOf): Map<StyledPage, number> {
  const depths = new Map<MarkupElement | undefined, number>()
  const nesting = new Map<StyledPage, number>()
  for (const element of elements) {
    const around = depths.get(element.parent) ?? 0
    const pages = pagesOf(element)
    depths.set(element, around + Number(pages.some(({ isLayout }) => !isLayout)))
    for (const page of pages) nesting.set(page, Math.min(around, nesting.get(page) ?? around))
  }
  return nesting
}

/** Gives a function from a piece of markup to what each page could show of it. */
export function candidateFinder(pages: StyledPage[]): (piece: Piece) => Candidate[] {
  const byMark = new Map(pages.flatMap((page) => page.marks.map((name) => [name, page] as const)))
  const pagesWith = memoize((classes: string[]) => [...new Set(classes.flatMap((name) => byMark.get(name) ?? []))])
  const pagesOf: PagesOf = ({ classes }) => pagesWith(classes)
  const nameFit = createNameMatcher()

  /**
   * A snippet is shown whole, on one of the pages whose classes it uses: one that its file is named after, and then
   * the one whose element is outermost.
   */
  function wholeSnippet({ html, file, title, description, elements, lineAt }: Piece): Candidate | undefined {
    const nesting = nestingOf(elements, pagesOf)
    const classes = classesOf(elements)
    const used = [...nesting.keys()]
    const fitOf = memoize((page: StyledPage) => nameFit(page, file, title))
    const components = used.filter((each) => !each.isLayout || fitOf(each) > FIT.none)
    const [page] = (components.length > 0 ? components : used).sort(
      compareBy(
        (each) => Number(fitOf(each) === FIT.none),
        (each) => nesting.get(each) ?? 0,
        (each) => -fitOf(each),
        (each) => -classes.filter((name) => byMark.get(name) === each).length,
      ),
    )
    if (!page) return undefined
    const fit = fitOf(page)
    const rank = fit === FIT.none ? RANKS.unnamed : RANKS.named
    const line = lineAt(html.search(/\S/))
    return { page, rank, fit, html, file, line, title: title ?? titleFromFile(file), description, elements }
  }

  /** Whether a class is that of the component itself, and not of one of its parts or a helper of the same file. */
  const isMainClass = memoize((name: string): boolean => {
    const names = name.includes('__') ? [] : (byMark.get(name)?.names ?? [])
    return names.some((pageName) => `-${singularSlug(name)}`.endsWith(`-${singularSlug(pageName)}`))
  })

  function isComponent({ page, roots: [{ classes }] }: CutOut): boolean {
    return !page.isLayout && classes.some((name) => byMark.get(name) === page && isMainClass(name))
  }

  function rankOf(cut: CutOut, piece: Piece): number | undefined {
    if (nameFit(cut.page, piece.file) > FIT.none) return RANKS.namedCutOut
    const wrapsOthers =
      cut.page.isLayout && cut.elements.some((each) => pagesOf(each).some(({ isLayout }) => !isLayout))
    if (!cut.isNested && !wrapsOthers) return RANKS.cutOut
    return isComponent(cut) ? RANKS.borrowed : undefined
  }

  function fromCut({ html, file, lineAt }: Piece, cut: CutOut, rank: number): Candidate {
    const [first] = cut.roots
    const indent = /[ \t]*$/.exec(html.slice(Math.max(0, first.start - 100), first.start))?.[0] ?? ''
    const isIntroduced = rank !== RANKS.borrowed
    const paragraph = first.previous?.tag === 'p' && pagesOf(first.previous).length === 0 ? first.previous : undefined
    return {
      page: cut.page,
      rank,
      fit: nameFit(cut.page, file),
      html: indent + html.slice(first.start, cut.end),
      file,
      line: lineAt(first.start),
      title: isIntroduced ? (textOf(html, cut.heading) ?? titleFromFile(file)) : undefined,
      description: isIntroduced ? textOf(html, paragraph)?.replace(/[<*_`[\\]/g, '\\$&') : undefined,
      elements: cut.elements,
    }
  }

  return (piece) => {
    const cuts = cutOut(piece.elements, pagesOf)
    if (isWholePage(piece.html, piece.elements)) {
      return cuts.flatMap((cut) => {
        const rank = rankOf(cut, piece)
        return rank === undefined ? [] : fromCut(piece, cut, rank)
      })
    }
    const whole = wholeSnippet(piece)
    const others = cuts.filter((cut) => cut.page !== whole?.page && isComponent(cut))
    return [...(whole ? [whole] : []), ...others.map((cut) => fromCut(piece, cut, RANKS.borrowed))]
  }
}
