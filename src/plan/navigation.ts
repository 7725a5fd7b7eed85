import type { Outline } from '../model/outline.ts'
import type { Link, Navigation, NavigationLink } from '../model/page.ts'
import type { Href, Page } from '../model/site.ts'
import { groupBy } from '../support/group-by.ts'
import type { TranslateLabel } from '../support/labels/index.ts'
import {
  ANCHORS_URL,
  changesUrl,
  DOWNLOADS_URL,
  FOUNDATIONS_FOLDER,
  firstPartOf,
  HOME_URL,
  NAMES_URL,
  STYLESHEET_URL,
  themeUrl,
} from '../support/links.ts'
import { titleOf } from '../support/words.ts'

interface PageRef {
  title: string
  url: string
}

/** Up to this many components, every section is open. */
const SMALL_LIBRARY = 36
/** A folder with more guides is open only on its own pages. */
const FEW_GUIDES = 12
/** A longer list shows only the neighbours of the page, so that its weight does not follow the size of the library. */
const MAX_LIST_LENGTH = 100
const NEIGHBOURS = 60

function around<T>(list: T[], index: number): T[] {
  if (list.length <= MAX_LIST_LENGTH) return list
  const start = Math.max(0, Math.min(index - NEIGHBOURS / 2, list.length - NEIGHBOURS))
  return list.slice(start, start + NEIGHBOURS)
}

export function navigationOf(
  outline: Outline,
  pages: Page[],
  t: TranslateLabel,
): (url: string, href: Href) => Navigation {
  const { sections, guides } = outline
  const pagesAt = (...urls: string[]): Page[] => pages.filter(({ url }) => urls.includes(url))
  const small = sections.flatMap(({ components }) => components).length <= SMALL_LIBRARY
  const reference = pagesAt(changesUrl(guides), ANCHORS_URL, NAMES_URL, DOWNLOADS_URL)
  const folderOf = ({ url }: PageRef): string => url.slice(0, Math.max(0, url.indexOf('/')))
  const sectionFolders = new Set(sections.map(folderOf))
  const guideFolders = [...groupBy(guides, folderOf)].filter(
    ([folder, inside]) => folder && inside.length > 1 && !sectionFolders.has(folder),
  )
  const loose = guides.filter((guide) => !guideFolders.some(([, inside]) => inside.includes(guide)))
  const start = [{ title: t('nav.overview'), url: HOME_URL }, ...loose, ...pagesAt(themeUrl(outline))]
  const foundations = pages.filter(({ url }) => url.startsWith(`${FOUNDATIONS_FOLDER}/`))
  const isTitleTaken = sections.some(({ title }) => title === t('foundations.title'))
  const foundationsHeading = { text: t(isTitleTaken ? 'foundations.otherTitle' : 'foundations.title'), current: false }
  const sequence = pages.filter(({ url }) => firstPartOf(url) !== STYLESHEET_URL)
  const positions = new Map(sequence.map(({ url }, index) => [url, index]))
  const sectionIndexes = new Map(
    sections.flatMap((section, index) => [section, ...section.components].map(({ url }) => [url, index] as const)),
  )

  return (part, href) => {
    const current = firstPartOf(part)
    const link = ({ title, url }: PageRef): NavigationLink => ({
      text: title,
      href: href(url),
      current: url === current,
    })
    const list = (entries: PageRef[], listUrl: string): NavigationLink[] => {
      const shown = around(
        entries,
        entries.findIndex(({ url }) => url === current),
      ).map(link)
      return shown.length < entries.length
        ? [...shown, { text: t('nav.all', { count: entries.length }), href: href(listUrl), current: false }]
        : shown
    }
    const neighbour = (step: number): Link | undefined => {
      const page = sequence[(positions.get(part) ?? Number.NaN) + step]
      return page && link(page)
    }
    const index = sectionIndexes.get(current) ?? -1
    const groups = [
      { links: start.map(link) },
      ...guideFolders.map(([folder, inside]) => {
        const open = inside.length <= FEW_GUIDES || inside.some(({ url }) => url === current)
        // A folder has no page of its own, so a closed one leads to its first guide.
        const heading = { text: titleOf(folder), href: open ? undefined : href(inside[0]?.url ?? ''), current: false }
        return { heading, links: open ? inside.map(link) : [] }
      }),
      ...(foundations.length > 0 ? [{ heading: foundationsHeading, links: foundations.map(link) }] : []),
      ...around(sections, index).map((section) => {
        const open = section === sections[index] || (small && !section.secondary)
        return { heading: link(section), links: open ? list(section.components, section.url) : [] }
      }),
      { heading: { text: t('nav.reference'), current: false }, links: reference.map(link) },
    ]
    return { groups, previous: neighbour(-1), next: neighbour(1) }
  }
}
