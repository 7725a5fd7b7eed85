export const LINK_PREFIX = '#customize='

export function siteUrl(file: string): string {
  return new URL(`${document.documentElement.dataset.root ?? ''}${file || './'}`, location.href).href
}

/** Several sites can share an origin, and so its storage. */
export function storageKey(): string {
  return `sassfolio-changes:${new URL(siteUrl('')).pathname}`
}

/** The reader's own changes last; those of a link end with the tab. */
export type Shelf = 'localStorage' | 'sessionStorage'

export function readShelf(shelf: Shelf): string | null {
  try {
    return window[shelf].getItem(storageKey())
  } catch {
    return null
  }
}
