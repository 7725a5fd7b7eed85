import { createHash } from 'node:crypto'
import type { Bytes, SiteFile } from '../model/site-file.ts'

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
