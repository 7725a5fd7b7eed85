import { posix } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { PageView } from '../../model/page.ts'
import type { Scope } from '../catalog.ts'

function size(bytes: number): string {
  return bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`
}

export function downloadsView({ catalog, href }: Scope): PageView {
  const files = catalog.downloads.map(({ path, description, text }) => ({
    text: posix.basename(path),
    href: href(path),
    description,
    size: size(Buffer.byteLength(text)),
    // Only what a page loads is worth the time that it takes to compress.
    gzipped: path.endsWith('.css') ? size(gzipSync(text).length) : '',
  }))
  return { lead: 'The library, compiled with its default settings.', contents: [], body: { type: 'downloads', files } }
}
