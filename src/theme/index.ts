import type { Frame, Page, Site } from '../model/site.ts'
import type { SiteFile } from '../model/site-file.ts'
import { translatorFor } from '../support/labels/index.ts'
import { accentRule, type ThemeAssets, themeAssets } from './assets.ts'
import findHome from './browser/find-home.ts?bundle'
import Document from './components/Document.astro'
import FrameDocument from './components/Frame.astro'
import NotFound from './components/NotFound.astro'
import type { CustomComponents } from './custom/build.ts'
import { partRenderer } from './custom/parts.ts'
import { dataFiles } from './data-files.ts'
import { forwarderFiles } from './forwarders.ts'
import { pageMarkdown } from './markdown/page.ts'
import { createRenderer, type Renderer } from './renderer.ts'
import { markdownUrlOf, type RenderOptions, type RouteData, routeData } from './route-data.ts'
import notFoundCss from './styles/not-found.css?bundle'

function pageFiles(
  page: Page,
  makeRoute: () => Promise<RouteData>,
  render: (route: RouteData) => Promise<string>,
): SiteFile[] {
  // The page and its Markdown version share one view, which is freed once both have used it.
  let shared: Promise<RouteData> | undefined
  const route = (): Promise<RouteData> => {
    const data = shared ?? makeRoute()
    shared = shared ? undefined : data
    return data
  }
  return [
    { path: page.url, content: async () => render(await route()) },
    { path: markdownUrlOf(page.url), content: async () => pageMarkdown(page.title, (await route()).view) },
  ]
}

function frameFile(frame: Frame, site: Site, assets: ThemeAssets, renderer: Renderer): SiteFile {
  const props = {
    frame,
    setup: site.frameSetup,
    base: `../${assets.frameCss.path}`,
    script: `../${assets.frameScript.path}`,
    libraryCss: site.libraryCssPath && `../${site.libraryCssPath}`,
  }
  return { path: frame.path, content: () => renderer.document(FrameDocument, props) }
}

function notFoundFile(site: Site, { root = site.address }: RenderOptions, renderer: Renderer): SiteFile {
  const props = {
    title: site.title,
    head: site.head,
    home: `${root ?? ''}index.html`,
    css: notFoundCss + accentRule(site),
    script: root ? undefined : findHome,
  }
  return { path: '404.html', content: () => renderer.document(NotFound, props) }
}

/** Every file of the site, except those that search and the playground add. */
export function renderSite(site: Site, hosting: RenderOptions, components?: CustomComponents): SiteFile[] {
  const options = { ...hosting, componentCss: components?.stylesheets }
  const assets = themeAssets(site)
  const renderer = createRenderer(translatorFor(site), site.lang)
  const partsOf = components && partRenderer(site, components)
  const renderPage = (route: RouteData): Promise<string> =>
    renderer.document(Document, { route }, { renderPart: partsOf?.(route) })
  return [
    ...site.pages.flatMap((page) => pageFiles(page, () => routeData(site, page, assets, options), renderPage)),
    ...site.frames.map((frame) => frameFile(frame, site, assets, renderer)),
    notFoundFile(site, options, renderer),
    ...forwarderFiles(site, options, renderer),
    ...Object.values(assets),
    ...site.files,
    ...(components?.files ?? []),
    ...dataFiles(site),
  ]
}
