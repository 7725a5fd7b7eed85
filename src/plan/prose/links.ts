import { posix } from 'node:path'
import { decodeAddress, HOME_URL, isExternal, linkedPage } from '../../support/links.ts'
import type { PageContext } from '../context.ts'
import type { Content } from './content.ts'

/**
 * Where a written link leads from this page; nowhere, if its target is not on the site.
 * A comment has no URL for a relative path to start from, so only SassDoc's fragments resolve there.
 */
export function resolveLink(context: PageContext, target: string, from: Content | undefined): string | undefined {
  if (isExternal(target)) return /^(?:https?:|mailto:|tel:|\/\/)/i.test(target) ? target : undefined
  const [path = '', fragment = ''] = target.split('#', 2).map(decodeAddress)
  const { oldLinks, downloads } = context.site
  if (!from) return !path && Object.hasOwn(oldLinks, fragment) ? context.href(oldLinks[fragment] ?? '') : undefined
  if (!path) return target
  const page = linkedPage(context.site, path, { slug: from.page.slug, url: from.url })
  if (page) return context.href(fragment ? `${page}#${fragment}` : page)
  const download = downloads.find((file) => file.path === posix.join(posix.dirname(from.url), path))
  // A path from the host's root may well be a page beside the site.
  return download ? context.href(download.path) : path.startsWith('/') ? target : undefined
}

/** SassDoc shows a `@link` on its one page, so a relative one starts from the site's root. */
export function resolveLinkTag(context: PageContext, target: string): string | undefined {
  if (!target || isExternal(target) || target.startsWith('#')) return resolveLink(context, target, undefined)
  return target.startsWith('/') ? target : `${posix.dirname(context.href(HOME_URL)).replace(/\/$/, '')}/${target}`
}
