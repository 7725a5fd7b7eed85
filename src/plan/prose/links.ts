import { posix } from 'node:path'
import { decodeAddress, isExternal, linkedPage } from '../../support/links.ts'
import type { Scope } from '../catalog.ts'
import type { Content } from './content.ts'

/**
 * Where a written link leads from this page; nowhere, if its target is not on the site.
 * A comment has no place that a path could start from, so only SassDoc's fragments resolve there.
 */
export function resolveLink(scope: Scope, address: string, from: Content | undefined): string | undefined {
  if (isExternal(address)) return /^(?:https?:|mailto:|tel:|\/\/)/i.test(address) ? address : undefined
  const [path = '', fragment = ''] = address.split('#', 2).map(decodeAddress)
  const { oldLinks, downloads } = scope.catalog
  if (!from) return !path && Object.hasOwn(oldLinks, fragment) ? scope.href(oldLinks[fragment] ?? '') : undefined
  if (!path) return address
  const page = linkedPage(scope.catalog, path, { slug: from.page.slug, url: from.url })
  if (page) return scope.href(fragment ? `${page}#${fragment}` : page)
  const download = downloads.find((file) => file.path === posix.join(posix.dirname(from.url), path))
  // A path from the host's root may well be a page beside the site.
  return download ? scope.href(download.path) : path.startsWith('/') ? address : undefined
}
