import { splitHeading } from '../read/comments/prose.ts'
import {
  ANCHORS_URL,
  anchorFragment,
  changesUrl,
  chapterFragment,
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
  const ofItems = items.flatMap(({ id, entries = [], description = '' }) => {
    const [url, fragment = ''] = outline.itemUrls[id]?.split('#') ?? []
    const chapter = splitHeading(description).title ? [chapterFragment(fragment)] : []
    return url === page ? [fragment, ...chapter, ...entries.map(({ path }) => entryFragment(fragment, path))] : []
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
