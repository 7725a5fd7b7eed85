import type { Listing } from './listing.ts'
import { sectionPath } from './paths.ts'
import type { GroupInfo } from './placement.ts'

/** `forms.fields.date` is `date` in `forms.fields`. The dot of a version, as in `v1.2`, nests nothing. */
function splitName(name: string): { parent: string; own: string } | undefined {
  const [, parent, own] = /^(.+)\.(\D[^.]*)$/.exec(name) ?? []
  return parent && own ? { parent, own } : undefined
}

/**
 * Lists the page of a nested SassDoc group in a section for its parent, and changes no URL. A group is nested by a dot
 * in its name, or by a key `parent.group` of the `groups` option.
 */
export function nestGroups(listings: Listing[], groupInfo: Map<string, GroupInfo>, configured: string[]): void {
  const nestings = configured.flatMap((name) => splitName(name.toLowerCase()) ?? [])
  const byName = new Map(nestings.map((nesting) => [nesting.own, nesting]))
  const grouped = listings.flatMap((listing) => {
    const group = groupInfo.get(listing.page.path)?.group
    const isKss = listing.page.items.some(({ dialect }) => dialect === 'kss')
    return group && !isKss ? { listing, group, nesting: byName.get(group) ?? splitName(group) } : []
  })
  const parents = new Set(grouped.map(({ nesting }) => nesting?.parent))
  for (const { listing, group, nesting } of grouped) {
    const parent = parents.has(group) ? group : nesting?.parent
    if (!parent) continue
    listing.section = sectionPath(parent.replace(/[./]/g, '-'))
    if (nesting && nesting.own !== group) listing.name = nesting.own
    if (!groupInfo.has(listing.section)) groupInfo.set(listing.section, { group: parent })
  }
}
