import type { Evaluation } from '../../model/evaluation.ts'
import type { SourceFile } from '../../model/reading.ts'
import { groupBy } from '../../support/group-by.ts'
import { namesKindOfSass } from '../../support/words.ts'
import { isOwn, type Listing } from './listing.ts'
import { onlyLoadsOthers, opensNoBlock, type SassPage } from './pages.ts'
import { lastOf, ROOT_SECTION } from './paths.ts'

/** The section of the settings, helpers and entry points that lie among components. */
export const PLUMBING_SECTION = 'settings-and-tools'
/** With fewer components than this, a section is short enough to take in at a glance. */
const MIN_COMPONENTS = 5
const ROOT_SELECTOR = /^(:root|:host|\[data-[^\]]*(theme|mode|scheme)[^\]]*\])[^ ]*$/

/** What the compiled CSS says of each file. */
export interface Output {
  hasRules(page: SassPage): boolean
  hasAnchors(page: SassPage): boolean
  /** Whether it has a rule for anything but the root element or a theme's. */
  stylesElements(page: SassPage): boolean
}

export function outputOf(evaluation: Evaluation | undefined): Output | undefined {
  if (!evaluation?.selectors.length) return undefined
  const byFile = groupBy(evaluation.selectors, ({ file }) => file)
  const anchored = new Set(evaluation.library.anchors.map(({ file }) => file))
  return {
    hasAnchors: ({ files }) => files.some(({ path }) => anchored.has(path)),
    hasRules: ({ files }) => files.some(({ path }) => byFile.has(path)),
    stylesElements: ({ files }) =>
      files.some(({ path }) => byFile.get(path)?.some(({ selector }) => !ROOT_SELECTOR.test(selector))),
  }
}

/** Whether its files only pass others on, and include what writes those files' rules. */
export function isBareEntryPoint(page: SassPage, output: Output): boolean {
  const passesOn = (file: SourceFile): boolean => {
    const isPartial = lastOf(file.path).startsWith('_')
    return (
      opensNoBlock(file) &&
      !file.introductions?.length &&
      file.loads.some((load) => load.file && (load.rule === 'forward' || !isPartial))
    )
  }
  return page.items.length === 0 && !output.hasRules(page) && !output.hasAnchors(page) && page.files.every(passesOn)
}

function isPlumbing({ page, section, name }: Listing, output: Output): boolean {
  if (page.files.length === 0 || output.stylesElements(page)) return false
  if (namesKindOfSass(name) || output.hasRules(page) || page.files.every(onlyLoadsOthers)) return true
  // A folder's author has said what its files are, but the source folder holds files of every kind.
  return section === ROOT_SECTION && !page.files.some((file) => file.hasStyles)
}

/** Whether a section's pages are mostly components. */
export function areComponents(members: Listing[], output: Output): boolean {
  const components = members.filter(({ page }) => output.stylesElements(page))
  return components.length >= Math.max(MIN_COMPONENTS, members.length / 2)
}

/** Takes what is no component out of the sections that are mostly components. */
export function separatePlumbing(listings: Listing[], output: Output): void {
  for (const [section, members] of groupBy(listings.filter(isOwn), (listing) => listing.section)) {
    const isOfComponents = section === ROOT_SECTION || lastOf(section) === 'components'
    if (!isOfComponents || !areComponents(members, output)) continue
    for (const listing of members) if (isPlumbing(listing, output)) listing.section = PLUMBING_SECTION
  }
}
