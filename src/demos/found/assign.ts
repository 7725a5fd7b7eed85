import type { ClassUse, FoundDemos, FoundMarkup } from '../../model/demo.ts'
import { SourceText } from '../../sass/source-text.ts'
import { groupBy } from '../../support/group-by.ts'
import { type Candidate, candidateFinder, type Piece, RANKS } from './candidates.ts'
import { chooseDemos } from './choose.ts'
import { classesOf, elementsOf } from './elements.ts'
import type { MarkupFile } from './extract.ts'
import type { StyledPage } from './pages.ts'
import { repeatKey } from './tidy.ts'

/** All that the choice of demos follows from, as JSON, so that it can key the cache. */
export interface Assignment {
  files: MarkupFile[]
  pages: StyledPage[]
  /** Every class of the library. */
  classes: string[]
  /** The markup of the demos that were written for the docs. */
  written: string[]
}

/** Docs show what not to write, too. */
const COUNTEREXAMPLE = /^\W*(don['’]?t|do not|bad|wrong|incorrect)\b/i

const FEWEST_PAGES_OF_A_SITE = 4

function isHidden({ hidden, title = '' }: FoundMarkup): boolean {
  return hidden === true || COUNTEREXAMPLE.test(title)
}

/** A fixture for tests alone may well repeat one that is for display, which then stays. */
function hiddenKeys({ markups }: MarkupFile): string[] {
  const hidden = markups.filter(isHidden).map(({ html }) => repeatKey(html))
  if (hidden.length === 0) return []
  const shown = new Set(markups.filter((markup) => !isHidden(markup)).map(({ html }) => repeatKey(html)))
  return hidden.filter((key) => !shown.has(key))
}

function pieceOf(markup: FoundMarkup, file: string): Piece {
  let source: SourceText | undefined
  const lineAt = (offset: number): number => {
    source ??= new SourceText(markup.html)
    return (markup.line ?? 1) + source.lineAt(offset) - 1
  }
  return { ...markup, file, elements: elementsOf(markup.html), lineAt }
}

function textIn(html: string): string {
  return repeatKey(html.replace(/<[^<>]*>/g, ''))
}

/** A layout, a list or a table shows nothing until something is put in it. */
function showsSomething({ page, html, elements }: Candidate): boolean {
  const outermost = elements.filter(({ parent }) => parent === elements[0]?.parent)
  const isEmptyLayout = page.isLayout && !textIn(html) && !/<(img|svg)\b/i.test(html)
  const isEmptyList = elements.every(({ tag }) => /^(ul|ol|dl|table)$/.test(tag)) && !textIn(html)
  return !isEmptyLayout && !isEmptyList && outermost.some((element) => !element.isHidden)
}

/** What most of the example pages have in common, word for word, is their own header or menu. */
function withoutPageTemplate(candidates: Candidate[]): Candidate[] {
  const cutOuts = candidates.filter(({ rank }) => rank === RANKS.namedCutOut || rank === RANKS.cutOut)
  const countFiles = (some: Candidate[]): number => new Set(some.map(({ file }) => file)).size
  const most = Math.max(FEWEST_PAGES_OF_A_SITE, countFiles(cutOuts) / 2)
  const sameText = groupBy(cutOuts, ({ page, html }) => `${page.url} ${textIn(html)}`)
  const repeated = new Set([...sameText.values()].filter((same) => countFiles(same) >= most).flat())
  return candidates.filter((candidate) => !repeated.has(candidate) || !textIn(candidate.html))
}

/** The classes that neither the library nor the markup's own `<style>` has. */
function unknownClasses({ html, file, line = 1, elements }: Piece, known: Set<string>): ClassUse[] {
  const unknown = classesOf(elements).filter((name) => !known.has(name) && /^[\w-]+$/.test(name))
  return unknown.filter((name) => !html.includes(`.${name}`)).map((name) => ({ name, file, line }))
}

/** Gives each page the markup that it shows. */
export function assignMarkup({
  files,
  pages,
  classes,
  written,
}: Assignment): Pick<FoundDemos, 'byPage' | 'unknownClasses'> {
  const taken = new Set([...written.map(repeatKey), ...files.flatMap(hiddenKeys)])
  const pieces = files.flatMap(({ file, markups }) =>
    markups.filter((markup) => !isHidden(markup)).map((markup) => pieceOf(markup, file)),
  )
  const fresh = pieces.filter(({ html }) => !taken.has(repeatKey(html)))
  const candidates = groupBy(
    withoutPageTemplate(fresh.flatMap(candidateFinder(pages)).filter(showsSomething)),
    ({ page }) => page,
  )
  const known = new Set(classes)
  const uses = groupBy(
    fresh.flatMap((piece) => unknownClasses(piece, known)),
    ({ file, name }) => `${file}:${name}`,
  )
  return {
    byPage: Object.fromEntries([...candidates].map(([page, own]) => [page.url, chooseDemos(page, own, taken)])),
    unknownClasses: [...uses.values()].flatMap((same) => same.slice(0, 1)),
  }
}
