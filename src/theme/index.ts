import type { Frame, Page, Site } from '../model/site.ts'
import type { SiteFile } from '../model/site-file.ts'
import { accentRule, type ThemeAssets, themeAssets } from './assets.ts'
import findHome from './browser/find-home.ts?bundle'
import Document from './components/Document.astro'
import FrameDocument from './components/Frame.astro'
import NotFound from './components/NotFound.astro'
import { createRender, type Render } from './container.ts'
import { listings } from './listings.ts'
import { type Rendering, type RouteData, routeData, twinOf } from './route-data.ts'
import notFoundCss from './styles/not-found.css?bundle'
import { markdownTwin } from './twin/page.ts'

function pageFiles(page: Page, makeRoute: () => RouteData, render: Render): SiteFile[] {
  // The page and its twin share one view, which is let go once both have had it.
  let waiting: RouteData | undefined
  const route = (): RouteData => {
    const taken = waiting ?? makeRoute()
    waiting = waiting ? undefined : taken
    return taken
  }
  return [
    { path: page.url, content: () => render(Document, { route: route() }) },
    { path: twinOf(page.url), content: () => markdownTwin(page.title, route().view) },
  ]
}

function frameFile(frame: Frame, site: Site, assets: ThemeAssets, render: Render): SiteFile {
  const props = {
    frame,
    base: `../${assets.frameCss.path}`,
    script: `../${assets.frameScript.path}`,
    libraryCss: site.libraryCssPath && `../${site.libraryCssPath}`,
  }
  return { path: frame.path, content: () => render(FrameDocument, props) }
}

function notFoundFile(site: Site, { root = site.address }: Rendering, render: Render): SiteFile {
  const props = {
    title: site.title,
    home: `${root ?? ''}index.html`,
    css: notFoundCss + accentRule(site),
    script: root ? undefined : findHome,
  }
  return { path: '404.html', content: () => render(NotFound, props) }
}

/** Every file of the site but those of its features. */
export function renderSite(site: Site, rendering: Rendering): SiteFile[] {
  const render = createRender()
  const assets = themeAssets(site)
  return [
    ...site.pages.flatMap((page) => pageFiles(page, () => routeData(site, page, assets, rendering), render)),
    ...site.frames.map((frame) => frameFile(frame, site, assets, render)),
    notFoundFile(site, rendering, render),
    ...Object.values(assets),
    ...site.files,
    ...listings(site),
  ]
}
