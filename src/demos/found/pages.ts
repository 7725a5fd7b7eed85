import path from 'node:path'
import type { CompiledSelector, Evaluation } from '../../model/evaluation.ts'
import type { Outline } from '../../model/outline.ts'
import { loadName } from '../../read/paths.ts'
import { groupBy } from '../../support/group-by.ts'
import { wordsOf } from '../../support/words.ts'
import { compoundsOf } from '../generated/compounds.ts'

/** What finding needs to know of a component's page. */
export interface StyledPage {
  url: string
  /** What files of examples may call it: its title, and the names of its Sass files. */
  names: string[]
  /** Whether it arranges or adjusts other components, as a grid does, and so wraps many examples that are not its own. */
  isLayout: boolean
  /** The classes that mark an element as this page's. */
  marks: string[]
  /** The classes that it shares with other pages, such as `.is-active`. */
  shared: string[]
}

const LAYOUT_WORD =
  /^(grid|layout|container|wrapper|utility|util|helper|override|spacing|margin|padding|width|position|flex|flexbox|float|visibility)$/

/** The classes that always stand in one compound with a class which their own page styles alone. */
function modifiersOf(
  selectors: CompiledSelector[],
  alone: Set<string>,
  pages: Map<string, string | undefined>,
): string[] {
  const doubtful = new Set([...pages].flatMap(([name, page]) => (page && !alone.has(name) ? name : [])))
  const compounds = selectors.flatMap(({ selector, classes }) =>
    classes.some((name) => doubtful.has(name)) ? compoundsOf(selector) : [],
  )
  const modifiers = new Map<string, boolean>()
  for (const { classes } of compounds) {
    for (const name of classes.filter((each) => doubtful.has(each))) {
      const modifies = classes.some((other) => alone.has(other) && pages.get(other) === pages.get(name))
      modifiers.set(name, modifies && modifiers.get(name) !== false)
    }
  }
  return [...modifiers].flatMap(([name, isModifier]) => (isModifier ? name : []))
}

/**
 * A class marks the page that styles it alone. Failing that, it marks a page only if no other page names it, and it is
 * more than a modifier: `.icon.dark` says nothing of an element that is only `dark`.
 */
function markedPages({ library, selectors }: Evaluation, { fileUrls }: Outline): Map<string, string | undefined> {
  const alone = new Set(selectors.flatMap(({ classes }) => (classes.length === 1 ? classes : [])))
  const pages = new Map(library.classes.map(({ name, file }) => [name, fileUrls[file]]))
  for (const { classes, file } of selectors) {
    for (const name of classes) if (!alone.has(name) && pages.get(name) !== fileUrls[file]) pages.set(name, undefined)
  }
  for (const name of modifiersOf(selectors, alone, pages)) pages.set(name, undefined)
  return pages
}

/** The pages that have classes, in navigation order. */
export function styledPages(evaluation: Evaluation, outline: Outline): StyledPage[] {
  const marked = markedPages(evaluation, outline)
  const selectorsByPage = groupBy(evaluation.selectors, ({ file }) => outline.fileUrls[file])
  const components = outline.sections.flatMap((section) => section.components)
  return components.flatMap(({ url, title, files }) => {
    const classes = [...new Set(selectorsByPage.get(url)?.flatMap((selector) => selector.classes))]
    const marks = classes.filter((name) => marked.get(name) === url)
    const paths = files.map(loadName)
    const [mainPath = ''] = paths
    const page = {
      url,
      names: [...new Set([title, ...paths.map((each) => path.posix.basename(each))])],
      isLayout: [title, ...mainPath.split('/')].some((name) => LAYOUT_WORD.test(wordsOf(name).at(-1) ?? '')),
      marks,
      shared: classes.filter((name) => marked.get(name) === undefined),
    }
    return marks.length > 0 ? page : []
  })
}
