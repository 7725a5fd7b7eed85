import type { Options } from '../../model/options.ts'
import type { Outline } from '../../model/outline.ts'
import type { Reading } from '../../model/reading.ts'
import { joinContent } from './content.ts'
import { guides } from './guides.ts'
import { itemFragments } from './page-items.ts'
import { sassPages } from './pages.ts'
import { sections } from './sections.ts'

/** Decides which pages exist, their titles, order and URLs, and which item is on which. */
export function outline(reading: Reading, options: Options): Outline {
  const { pages: candidates, groupInfo } = sassPages(reading, options)
  const content = joinContent(reading.content, candidates, groupInfo)
  const pages = candidates.filter((page) => !page.isEmpty || content.introductions.has(page.path))
  const listed = sections(pages, { reading, options, groupInfo, content })
  const urls = listed.flatMap((section) => [section, ...section.components]).map(({ url }) => url)
  return {
    sections: listed,
    guides: guides(content.guides, urls, options.order),
    homeContent: content.home?.slug,
    itemUrls: Object.fromEntries(
      pages.flatMap((page) => [...itemFragments(page)].map(([id, fragment]) => [id, `${page.path}.html#${fragment}`])),
    ),
    fileUrls: Object.fromEntries(pages.flatMap(({ path, files }) => files.map((file) => [file.path, `${path}.html`]))),
  }
}
