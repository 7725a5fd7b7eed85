import type { Evaluation } from '../../model/evaluation.ts'
import type { Options } from '../../model/options.ts'
import type { Outline } from '../../model/outline.ts'
import type { Reading } from '../../model/reading.ts'
import { README_SLUG } from '../../support/links.ts'
import { arrange } from './arrange.ts'
import { adoptGuides, joinContent } from './content.ts'
import { forwardsOf } from './forwards.ts'
import { guides } from './guides.ts'
import { placeKssClasses } from './kss-classes.ts'
import { listedByFolder } from './listing.ts'
import { itemUrlsOf } from './page-items.ts'
import { type SassPage, sassPages } from './pages.ts'
import { isBareEntryPoint, outputOf } from './plumbing.ts'
import { sectionPaths, sections } from './sections.ts'

/**
 * Decides which pages exist, their titles, order and URLs, and which item is on which. It first lays the pages out as
 * the source is, and then arranges them. The evaluation only tells components from the files that serve them.
 */
export function outline(reading: Reading, options: Options, evaluation?: Evaluation): Outline {
  const { pages: candidates, groupInfo } = sassPages(reading, options)
  const content = joinContent(reading.content, candidates, groupInfo)
  const output = outputOf(evaluation)
  const isIntroduced = ({ path }: SassPage): boolean => content.introductions.has(path)
  const laidOut = candidates.filter((page) => !page.isEmpty || isIntroduced(page) || output?.hasRules(page))
  const folders = sectionPaths(laidOut.map(listedByFolder), content)
  const urls = [...laidOut.map(({ path }) => `${path}.html`), ...folders.map((path) => `${path}/index.html`)]
  const layout = { pages: laidOut, sections: folders, guides: guides(content.guides, urls, options.order) }

  const context = { reading, options, groupInfo, content, output }
  const shown = laidOut.filter((page) => !output || isIntroduced(page) || !isBareEntryPoint(page, output))
  const { listings, moves } = arrange(shown, layout.guides, context)
  const pages = listings.map(({ page }) => page)
  const paths = listings.flatMap(({ page, section }) => [page.path, section])
  const arranged = {
    guides: adoptGuides(layout.guides, new Set(paths), content),
    sections: sections(listings, context),
    homeContent: content.home?.slug ?? (reading.readme && !options.description ? README_SLUG : undefined),
    itemUrls: itemUrlsOf(pages),
    fileUrls: Object.fromEntries(pages.flatMap(({ path, files }) => files.map((file) => [file.path, `${path}.html`]))),
  }
  const classes = placeKssClasses(reading.items, evaluation, arranged)
  return { ...arranged, ...classes, forwards: forwardsOf(layout, arranged, moves) }
}
