import { chapterOf } from '../read/chapter.ts'
import {
  ANCHORS_URL,
  anchorFragment,
  changesUrl,
  classFragment,
  DOWNLOADS_URL,
  entryFragment,
  FOUNDATIONS,
  foundationUrl,
  HOME_URL,
  headingFragment,
  type LinkTargets,
  NAMES_URL,
  propertyFragment,
  README_SLUG,
  RESERVED_FRAGMENTS,
  STYLESHEET_URL,
  themeUrl,
} from '../support/links.ts'
import type { RuleContext } from './context.ts'
import { headingsOf } from './paragraphs.ts'

/** The pages that the site will have. */
export interface SiteMap extends LinkTargets {
  /** Nothing for a page that is a list, whose fragments only the theme knows. */
  fragmentsOf(url: string): string[] | undefined
}

const LISTS = [ANCHORS_URL, NAMES_URL, DOWNLOADS_URL, STYLESHEET_URL, ...FOUNDATIONS.map(foundationUrl)]

export function siteMapOf(context: RuleContext): SiteMap {
  const { homeContent, guides, sections } = context.outline
  const pages = [
    { url: HOME_URL, content: homeContent },
    ...guides,
    ...sections.flatMap((section) => [section, ...section.components]),
  ]
  const fragments = new Map<string, string[]>()
  return {
    content: new Map(pages.flatMap((page) => (page.content === undefined ? [] : [[page.content, page]]))),
    outline: context.outline,
    pageUrls: new Set([...LISTS, themeUrl(context.outline), changesUrl(guides), ...pages.map(({ url }) => url)]),
    fragmentsOf(url) {
      const page = pages.find((page) => page.url === url)
      if (page && !fragments.has(url)) {
        const written = writtenFragments(context, page.content)
        fragments.set(url, [...written, ...referenceFragments(context, url), ...RESERVED_FRAGMENTS])
      }
      return fragments.get(url)
    },
  }
}

function writtenFragments({ reading }: RuleContext, slug: string | undefined): string[] {
  const body =
    (slug === README_SLUG ? reading.readme?.text : reading.content.find((page) => page.slug === slug)?.body) ?? ''
  const ids = [...body.matchAll(/\s(?:id|name)=["']?([^\s"'>]+)/g)].map(([, id = '']) => id)
  return [...headingsOf(body).map(headingFragment), ...ids]
}

function referenceFragments({ outline, evaluation }: RuleContext, page: string): string[] {
  const { items, classes, anchors, properties } = evaluation.library
  const isOnPage = ({ file }: { file: string }): boolean => outline.fileUrls[file] === page
  const ofItems = items.flatMap((item) => {
    const { id, entries = [] } = item
    const [url, fragment = ''] = outline.itemUrls[id]?.split('#') ?? []
    if (url !== page) return []
    const chapter = chapterOf({ ...item, url: outline.itemUrls[id] })
    return [fragment, ...(chapter ? [chapter.id] : []), ...entries.map(({ path }) => entryFragment(fragment, path))]
  })
  return [
    ...ofItems,
    ...classes
      .filter((one) => isOnPage(one) || outline.classUrls[`.${one.name}`] === page)
      .map(({ name }) => classFragment(name)),
    ...properties.filter(({ url }) => url?.startsWith(`${page}#`)).map(({ name }) => propertyFragment(name)),
    ...anchors.filter(isOnPage).map(({ title }) => anchorFragment(title)),
  ]
}
