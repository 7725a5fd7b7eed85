import { createHash } from 'node:crypto'

export type Bytes = string | Uint8Array

/** A file of the site. Its content is made on demand, so that a dev server renders only what is asked for. */
export interface SiteFile {
  /** Relative to the site's root, with `/`, and not URL-encoded. */
  path: string
  content(): Bytes | Promise<Bytes>
}

/** A part of the site that brings its own script, such as search. Every page loads the script, deferred. */
export interface Feature {
  files: SiteFile[]
  /** Paths among `files`. */
  script: string
  stylesheet?: string
  /** The `data-*` attributes of the script's tag. */
  settings: Record<string, string>
}

export const ASSET_FOLDER = 'assets'

export function contentHash(...parts: Bytes[]): string {
  const hash = createHash('sha1')
  for (const part of parts) hash.update(`${part.length}:`).update(part)
  return hash.digest('hex')
}

/** `theme.css` becomes `assets/theme.0123456789.css`. */
export function hashedAsset(name: string, content: Bytes): SiteFile {
  const hashed = name.replace(/(\.[^.]*)?$/, `.${contentHash(content).slice(0, 10)}$1`)
  return { path: `${ASSET_FOLDER}/${hashed}`, content: () => content }
}
