import { posix } from 'node:path'
import type { ItemKind } from '../model/item.ts'
import { decodeAddress, isExternal, linkedPage } from '../support/links.ts'
import { didYouMean } from '../support/nearest.ts'
import type { RuleContext } from './context.ts'
import type { Finding } from './rule.ts'
import { type SiteMap, siteMapOf } from './site-map.ts'

/** How SassDoc's comments link to a member: `#mixin-fade` or `#motion-mixin-fade`. */
const MEMBER_LINK = /^#(?:.+?-)??(mixin|function|variable|placeholder)-(.+)/
const FIX_OR_REMOVE = 'Fix or remove the link.'

export function* brokenLinks(context: RuleContext): Iterable<Finding> {
  const site = siteMapOf(context)
  for (const { links, page, file, first, last } of context.paragraphs) {
    const url = page && site.content.get(page.slug)?.url
    for (const link of links.filter((link) => !isExternal(link))) {
      const remedy = url ? checkPageLink(link, { slug: page.slug, url }, site) : checkCommentLink(link, context)
      if (!remedy) continue
      const line = context.sources.find(file, link, first, last)
      yield { message: `The link to ${link} leads nowhere.`, remedy, file, line, at: link }
    }
  }
}

/** Gives the remedy for a link that is broken. */
function checkPageLink(link: string, from: { slug: string; url: string }, site: SiteMap): string | undefined {
  const [path = '', fragment = ''] = link.split('#', 2).map(decodeAddress)
  const target = path ? linkedPage(site, path, from) : from.url
  if (!target) {
    // A path from the host's root may be a page beside the site, and the theme names the downloads.
    if (path.startsWith('/') || /(?:^|\/)downloads\/(?:[^/]+\.css(?:\.map)?|tokens\.json)$/.test(path)) return undefined
    const relativeTo = (base: string) => (other: string) => posix.relative(posix.dirname(`/${base}`), `/${other}`)
    const files = [...site.content.keys()].map((slug) => `${slug}.md`).map(relativeTo(from.slug))
    const pages = [...site.pageUrls].map(relativeTo(from.url))
    return didYouMean(posix.normalize(path), [...files, ...pages]) ?? FIX_OR_REMOVE
  }
  const fragments = fragment && fragment !== 'top' ? site.fragmentsOf(target) : undefined
  if (!fragments || fragments.includes(fragment) || isRepeat(fragment, fragments)) return undefined
  return (
    didYouMean(
      `#${fragment}`,
      fragments.map((known) => `#${known}`),
    ) ?? FIX_OR_REMOVE
  )
}

/** The second heading "Sizes" of a page is `#sizes-2`. */
function isRepeat(fragment: string, fragments: string[]): boolean {
  const [, base, count] = /^(.*)-(\d+)$/.exec(fragment) ?? []
  return Number(count) > 1 && fragments.filter((known) => known === base).length >= Number(count)
}

/** A comment's other relative links are written for some other site, and are shown as text. */
function checkCommentLink(link: string, { items, itemsNamed }: RuleContext): string | undefined {
  const [, kind, name] = MEMBER_LINK.exec(decodeAddress(link)) ?? []
  if (!name || itemsNamed(name, kind as ItemKind).length > 0) return undefined
  const names = items.filter((item) => item.kind === kind).map((item) => item.name)
  return didYouMean(name, names) ?? FIX_OR_REMOVE
}
