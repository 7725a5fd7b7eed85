import { all } from '../../support/dom.ts'
import { encodeUrl } from '../../support/urls.ts'
import { currentFragment } from './fragment.ts'

/** Where a fragment of this page is now. A map's entry that has no row of its own leads to the map. */
function placeOf(fragment: string, page: string, urls: Map<string, string>): string | undefined {
  if (document.getElementById(fragment)) return `${page}#${fragment}`
  const url = urls.get(`${page}#${fragment}`) ?? urls.get(fragment)
  const outer = /^(variable-.+)--/.exec(fragment)?.[1]
  const moved = outer ?? renumbered(fragment)
  return url ?? (moved && placeOf(moved, page, urls))
}

/** The fragment of a table's heading has the table's number, which changes when a table comes before it. */
function renumbered(fragment: string): string | undefined {
  const withoutNumber = (id: string): string => id.replace(/^(variables|custom-properties)-\d+-/, '$1-')
  return all('h3[id]').find(({ id }) => withoutNumber(id) === withoutNumber(fragment))?.id
}

/** Redirects a link to a fragment that is now on another page, or that SassDoc had on its one page. */
export function followOldLinks(): void {
  const { oldLinks, root = '', page = '' } = document.documentElement.dataset
  if (!oldLinks) return
  addEventListener('sf-old-links', (event) => {
    const urls = new Map(Object.entries((event as CustomEvent<Record<string, string>>).detail))
    const url = placeOf(currentFragment(), page, urls)
    if (url) location.replace(root + encodeUrl(url))
  })
  const lookUp = (): void => {
    if (!location.hash || document.getElementById(currentFragment())) return
    document.head.append(Object.assign(document.createElement('script'), { src: oldLinks }))
  }
  addEventListener('hashchange', lookUp)
  lookUp()
}
