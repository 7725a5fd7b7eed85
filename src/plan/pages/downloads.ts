import { posix } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { PageView } from '../../model/page.ts'
import type { PageContext } from '../context.ts'

function size(bytes: number): string {
  return bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`
}

export function downloadsView({ site, href }: PageContext): PageView {
  const files = site.downloads.map(({ path, description, text }) => {
    const bytes = Buffer.from(text())
    // Only what a page loads is worth the time that it takes to compress.
    const gzipped = path.endsWith('.css') ? size(gzipSync(bytes).length) : ''
    return {
      text: posix.basename(path),
      href: href(path),
      description: description(),
      size: size(bytes.length),
      gzipped,
    }
  })
  return { lead: site.t('downloads.lead'), contents: [], body: { type: 'downloads', files } }
}
