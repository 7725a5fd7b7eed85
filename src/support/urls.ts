import type { Href } from '../model/site.ts'

export function encodeUrl(url: string): string {
  if (/^[\w./-]*(?:#[\w-]*)?$/.test(url)) return url
  const [path = '', fragment] = url.split('#', 2)
  const encoded = path.split('/').map(encodeURIComponent).join('/')
  return fragment === undefined ? encoded : `${encoded}#${encodeURIComponent(fragment)}`
}

/** The way from a page back to the site's root. */
export function rootFrom(url: string): string {
  return '../'.repeat(url.split('/').length - 1) || './'
}

export function hrefFrom(page: string, root: string = rootFrom(page)): Href {
  const prefix = root === './' ? '' : root
  return (url) => (url.startsWith(`${page}#`) ? encodeUrl(url.slice(page.length)) : prefix + encodeUrl(url))
}
