export const LINK_PREFIX = '#customize='

export function siteUrl(file: string): string {
  return new URL(`${document.documentElement.dataset.root ?? ''}${file || './'}`, location.href).href
}

/** Several sites can share an origin, and so its storage. */
export function storageKey(): string {
  return `sassfolio-changes:${new URL(siteUrl('')).pathname}`
}

/** The reader's own changes are in `localStorage`, and those from a link in `sessionStorage`. */
export type StorageName = 'localStorage' | 'sessionStorage'

export function readStorage(storage: StorageName): string | null {
  try {
    return window[storage].getItem(storageKey())
  } catch {
    return null
  }
}
