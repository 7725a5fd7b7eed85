import type { ChangeMark } from '../model/changes-page.ts'
import type { Change, Diff } from '../model/diff.ts'
import type { Outline } from '../model/outline.ts'
import type { Href } from '../model/site.ts'
import { groupBy } from '../support/group-by.ts'
import { changesUrl } from '../support/links.ts'
import { startsWithPath } from './targets.ts'

/** The changes since an earlier version, as the pages look them up. */
export interface SiteChanges {
  diff: Diff
  url: string
  /** What the pages call the earlier version. */
  since: string
  /** `owner` is an item's id or a custom property's name, and `path` leads to an entry of a map. */
  markOf(href: Href, owner: string, path?: string[]): ChangeMark | undefined
}

const MAX_DESCRIBED = 3

/** The item of what was removed is the old version's, except that of an entry. */
function ownerOf({ kind, change, item, name, successor }: Change): string | undefined {
  if (kind === 'property') return change === 'removed' ? undefined : (successor ?? name)
  return change === 'removed' && kind !== 'entry' ? undefined : item
}

export function siteChanges(diff: Diff, { guides }: Outline): SiteChanges {
  const url = changesUrl(guides)
  const byOwner = groupBy(diff.changes, ownerOf)
  return {
    diff,
    url,
    since: diff.from.version && diff.from.version !== diff.to.version ? diff.from.version : diff.from.name,
    markOf(href, owner, path = []) {
      const all = byOwner.get(owner) ?? []
      const changes = path.length === 0 ? all : all.filter((each) => each.path && startsWithPath(path, each.path))
      const [first] = changes
      if (!first) return undefined
      const isNew = ['added', 'renamed'].includes(first.change) && (path.length > 0 || !first.path)
      const messages = changes.slice(0, MAX_DESCRIBED).map(({ message }) => message.replaceAll('`', ''))
      return { status: isNew ? 'new' : 'changed', description: messages.join('\n'), href: href(url) }
    },
  }
}
