import type { Guide, Outline } from '../../model/outline.ts'
import { fragmentOf, HOME_URL } from '../../support/links.ts'
import { itemUrlsOf } from './page-items.ts'
import type { SassPage } from './pages.ts'
import { parentOf, pathOfUrl } from './paths.ts'

/** What the source's layout gives, before it is arranged. */
export interface Layout {
  pages: SassPage[]
  guides: Guide[]
  /** The paths of its sections. */
  sections: string[]
}

/** The URLs of the layout stay valid: each that the outline lacks leads to the place that it has instead. */
export function forwardsOf(
  layout: Layout,
  outline: Pick<Outline, 'sections' | 'guides' | 'itemUrls'>,
  moves: Map<string, string>,
): Outline['forwards'] {
  const { sections, guides, itemUrls } = outline
  const pages = [...guides, ...sections.flatMap((section) => [section, ...section.components])]
  const urls = new Map(pages.map(({ url }) => [pathOfUrl(url), url]))
  const current = new Set(pages.map(({ url }) => url))
  const sectionByFolder = new Map(
    sections.flatMap(({ url, components }) => components.map((page) => [parentOf(page.url), url] as const)),
  )
  const placeOf = (path: string): string | undefined => urls.get(moves.get(path) ?? path) ?? sectionByFolder.get(path)

  const forwards: Outline['forwards'] = {}
  const former = [
    ...layout.pages.map(({ path }) => `${path}.html`),
    ...layout.sections.map((path) => `${path}/index.html`),
    ...layout.guides.map(({ url }) => url),
  ]
  for (const url of former.filter((one) => !current.has(one))) {
    const path = pathOfUrl(url)
    forwards[url] = placeOf(path) ?? placeOf(parentOf(path)) ?? HOME_URL
  }
  for (const [id, url] of Object.entries(itemUrlsOf(layout.pages.filter(({ path }) => moves.has(path))))) {
    const now = itemUrls[id]
    if (now && fragmentOf(now) !== fragmentOf(url)) forwards[url] = now
  }
  return forwards
}
