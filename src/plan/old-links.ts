import type { Item } from '../model/item.ts'
import type { Outline } from '../model/outline.ts'
import type { Reading } from '../model/reading.ts'
import { groupBy } from '../support/group-by.ts'
import { pageOf } from '../support/links.ts'
import { NO_GROUP } from './outline/groups.ts'
import { parentOf } from './outline/paths.ts'

/** The one page that holds all of `urls`, or else the section of the first. */
function commonPage(urls: string[]): string {
  const [first = '', ...others] = new Set(urls.map(pageOf))
  return others.length === 0 ? first : `${parentOf(first)}/index.html`
}

/** SassDoc knows a member by the name in its source, and calls a documented rule `css`. */
function oldName({ kind, name, declaredName, value }: Item): { type: string; name: string } {
  return kind === 'rule' ? { type: 'css', name: value ?? name } : { type: kind, name: declaredName ?? name }
}

/** The new URL of each fragment, decoded, of the one page that SassDoc's default theme made of the same library. */
export function oldLinks(reading: Reading, outline: Outline): Record<string, string> {
  const members = reading.items.flatMap((item) => {
    const url = outline.itemUrls[item.id]
    if (!url || item.dialect !== 'sassdoc' || item.isNote) return []
    const groups = (item.groups?.length ? item.groups : [NO_GROUP]).map((group) => group.toLowerCase())
    return groups.map((group) => ({ ...oldName(item), group, url }))
  })
  const links = new Map<string, string>()
  for (const { group, type, name, url } of members) {
    for (const fragment of [`${group}-${type}-${name}`, `${type}-${name}`]) {
      if (!links.has(fragment)) links.set(fragment, url)
    }
  }
  const headings = [
    ...groupBy(members, ({ group }) => group),
    ...groupBy(members, ({ group, type }) => `${group}-${type}`),
  ]
  for (const [fragment, under] of headings) {
    if (!links.has(fragment)) links.set(fragment, commonPage(under.map(({ url }) => url)))
  }
  return Object.fromEntries(links)
}
