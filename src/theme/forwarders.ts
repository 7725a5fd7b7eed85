import type { Site } from '../model/site.ts'
import type { SiteFile } from '../model/site-file.ts'
import { groupBy } from '../support/group-by.ts'
import { hashedAsset } from '../support/hash.ts'
import { translatorFor } from '../support/labels/index.ts'
import { fragmentOf, pageOf } from '../support/links.ts'
import { hrefFrom } from '../support/urls.ts'
import forwardScript from './browser/forward.ts?bundle'
import Forwarder from './components/Forwarder.astro'
import { link } from './markdown/markdown.ts'
import type { Renderer } from './renderer.ts'
import { canonicalOf, markdownUrlOf, type RenderOptions } from './route-data.ts'

/** A page and its Markdown version at each URL that leads on to another. */
export function forwarderFiles(site: Site, { root }: RenderOptions, renderer: Renderer): SiteFile[] {
  const t = translatorFor(site)
  const script = hashedAsset('forward.js', forwardScript)
  const forwards = Object.entries(site.forwards)
  const renamed = groupBy(forwards, ([from]) => (from.includes('#') ? pageOf(from) : undefined))
  const files = forwards
    .filter(([from]) => !from.includes('#'))
    .flatMap(([from, to]): SiteFile[] => {
      const href = hrefFrom(from, root)
      const fragments = Object.fromEntries((renamed.get(from) ?? []).map(([old, url]) => [fragmentOf(old), href(url)]))
      const props = {
        href: href(to),
        canonical: canonicalOf(site, to),
        fragments,
        script: href(script.path),
      }
      const markdown = `${link({ text: t('moved.title'), href: href(to) })}\n`
      return [
        { path: from, content: () => renderer.document(Forwarder, props) },
        { path: markdownUrlOf(from), content: () => markdown },
      ]
    })
  return files.length > 0 ? [...files, script] : []
}
