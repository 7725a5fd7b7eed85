import { groupBy } from '../../support/group-by.ts'
import { hyphenated, singularSlug } from '../../support/words.ts'
import type { Listing } from './listing.ts'
import { lastOf, ROOT_SECTION, sectionPath, stemOf } from './paths.ts'

const MIN_SHARERS = 3
/** The share of a section's pages that one prefix must have to be the library's own, or several to be its parts. */
const MOST = 0.7
/** A prefix of this many pages is a namespace, which means nothing in any other section either. */
const NAMESPACE_SHARERS = 20

const prefixOf = (name: string): string => name.split('-', 1)[0] ?? name

export function withoutPrefix(name: string): string {
  return name.slice(name.indexOf('-') + 1)
}

/** Whether a name starts with the first word of the package's name, as `acme-core` does in `@corp/acme-ui`. */
export function hasPackagePrefix(name: string, packageName = ''): boolean {
  return name.includes('-') && prefixOf(name) === prefixOf(hyphenated(lastOf(packageName)))
}

/** `_patterns_card.scss` and `_objects.media.scss` set their prefix off from the words of a name. */
function hasMarkedPrefix({ page, name }: Listing): boolean {
  const [prefix = '', rest] = stemOf(page.files[0]?.path ?? '').split(/[_.]/)
  return rest !== undefined && hyphenated(prefix) === prefixOf(name)
}

/** `button-group` beside `button` is a name of its own, but `base_links` beside `base` has a prefix. */
function sharedPrefixes(members: Listing[]): [prefix: string, sharers: Listing[]][] {
  return [...groupBy(members, ({ name }) => prefixOf(name))].filter(([prefix, sharers]) => {
    const prefixed = sharers.filter(({ name }) => name !== prefix)
    return prefixed.length >= MIN_SHARERS && (prefixed.length === sharers.length || prefixed.every(hasMarkedPrefix))
  })
}

function dropPrefixes(listings: Listing[], neighbours: Listing[]): void {
  const taken = new Set(neighbours.map(({ name }) => name))
  for (const listing of listings) {
    const name = withoutPrefix(listing.name)
    if (taken.has(name) || !/^\p{L}/u.test(name)) continue
    taken.add(name)
    listing.name = name
  }
}

function splitIntoSections(section: string, shared: [string, Listing[]][], pagePaths: Set<string>): void {
  for (const [prefix, sharers] of shared) {
    const path = section === ROOT_SECTION ? sectionPath(prefix) : `${section}/${prefix}`
    if (pagePaths.has(path)) continue
    for (const listing of sharers) listing.section = path
    dropPrefixes(sharers, sharers)
  }
}

/** `_objects.media.scss`, in `objects/`. */
function repeatsSection(listing: Listing): boolean {
  return hasMarkedPrefix(listing) && singularSlug(prefixOf(listing.name)) === singularSlug(lastOf(listing.section))
}

/** A prefix that most pages of a section share leaves their titles. Several such prefixes make a section each. */
export function sortOutPrefixes(listings: Listing[], packageName: string | undefined): void {
  const pagePaths = new Set(listings.map(({ page }) => page.path))
  const prefixed = new Set(listings.filter(repeatsSection))
  const namespaces = new Set<string>()
  for (const [section, members] of groupBy(listings, (listing) => listing.section)) {
    const shared = sharedPrefixes(members)
    const sharers = shared.flatMap(([, sharers]) => sharers)
    if (sharers.length < members.length * MOST) continue
    if (shared.length > 1) splitIntoSections(section, shared, pagePaths)
    else for (const listing of sharers) prefixed.add(listing)
    if (shared[0] && shared.length === 1 && sharers.length >= NAMESPACE_SHARERS) namespaces.add(shared[0][0])
  }
  // One page alone may well be named after the package, as the entry point `acme-grid` is.
  const ofPackage = listings.filter(({ name }) => hasPackagePrefix(name, packageName))
  if (ofPackage.length > 1) for (const listing of ofPackage) prefixed.add(listing)
  for (const members of groupBy(listings, ({ section }) => section).values()) {
    dropPrefixes(
      members.filter((listing) => prefixed.has(listing) || namespaces.has(prefixOf(listing.name))),
      members,
    )
  }
}
