import { encodeUrl } from '../../support/urls.ts'
import { currentFragment } from './fragment.ts'

/** SassDoc put everything on the home page. This redirects links with its fragments to the new pages. */
export function followOldLinks(): void {
  const { oldLinks, root = '' } = document.documentElement.dataset
  if (!oldLinks) return
  addEventListener('sf-old-links', (event) => {
    const urls = new Map(Object.entries((event as CustomEvent<Record<string, string>>).detail))
    const url = urls.get(currentFragment())
    if (url) location.replace(root + encodeUrl(url))
  })
  const lookUp = (): void => {
    if (!location.hash || document.getElementById(currentFragment())) return
    document.head.append(Object.assign(document.createElement('script'), { src: oldLinks }))
  }
  addEventListener('hashchange', lookUp)
  lookUp()
}
