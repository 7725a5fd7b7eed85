import type { Frame, Page, Site } from '../model/site.ts'
import type { SiteFile } from '../model/site-file.ts'
import { accentRule, type ThemeAssets, themeAssets } from './assets.ts'
import findHome from './browser/find-home.ts?bundle'
import Document from './components/Document.astro'
import FrameDocument from './components/Frame.astro'
import NotFound from './components/NotFound.astro'
import { listings } from './listings.ts'
import { markdownTwin } from './markdown/page.ts'
import { type Rendering, type RouteData, routeData, twinOf } from './route-data.ts'
import { renderDocument } from './runtime.ts'
import notFoundCss from './styles/not-found.css?bundle'

function pageFiles(page: Page, makeRoute: () => RouteData): SiteFile[] {
  // The page and its twin share one view, which is let go once both have had it.
  let waiting: RouteData | undefined
  const route = (): RouteData => {
    const taken = waiting ?? makeRoute()
    waiting = waiting ? undefined : taken
    return taken
  }
  return [
    { path: page.url, content: () => renderDocument(Document, { route: route() }) },
    { path: twinOf(page.url), content: () => markdownTwin(page.title, route().view) },
  ]
}

function frameFile(frame: Frame, site: Site, assets: ThemeAssets): SiteFile {
  const props = {
    frame,
    base: `../${assets.frameCss.path}`,
    script: `../${assets.frameScript.path}`,
    libraryCss: site.libraryCssPath && `../${site.libraryCssPath}`,
  }
  return { path: frame.path, content: () => renderDocument(FrameDocument, props) }
}

function notFoundFile(site: Site, { root = site.address }: Rendering): SiteFile {
  const props = {
    title: site.title,
    home: `${root ?? ''}index.html`,
    css: notFoundCss + accentRule(site),
    script: root ? undefined : findHome,
  }
  return { path: '404.html', content: () => renderDocument(NotFound, props) }
}

/** Every file of the site but those of its features. */
export function renderSite(site: Site, rendering: Rendering): SiteFile[] {
  const assets = themeAssets(site)
  return [
    ...site.pages.flatMap((page) => pageFiles(page, () => routeData(site, page, assets, rendering))),
    ...site.frames.map((frame) => frameFile(frame, site, assets)),
    notFoundFile(site, rendering),
    ...Object.values(assets),
    ...site.files,
    ...listings(site),
  ]
}
