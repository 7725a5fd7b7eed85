import type { PageView } from '../../model/page.ts'
import type { Name } from '../../model/search.ts'
import type { Page } from '../../model/site.ts'
import { ANCHORS_URL, DOWNLOADS_URL, HOME_URL, NAMES_URL, STYLESHEET_URL } from '../../support/links.ts'
import type { PageContext, SiteContext } from '../context.ts'
import { collectSnippets } from '../highlight/index.ts'
import { anchorsView, stylesheetView } from './anchors.ts'
import { componentView } from './component.ts'
import { downloadsView } from './downloads.ts'
import { foundationPages } from './foundations.ts'
import { namesView } from './names.ts'
import { guideView, homeView, sectionView, summaryOfPage } from './overviews.ts'

/** Every page, in reading order. A page that would be empty is left out. */
export function listPages(site: SiteContext, names: Name[]): Page[] {
  const { outline, library, reading, downloads } = site
  const page = (
    info: { url: string; title: string; content?: string; description?: string },
    view: (context: PageContext) => PageView,
  ): Page => ({
    url: info.url,
    title: info.title,
    summary: summaryOfPage(site, info),
    async view(href) {
      let demos = 0
      const snippets = collectSnippets()
      const result = view({ site, url: info.url, href, snippets, nextDemoNumber: () => ++demos })
      await snippets.highlightAll(site.highlight)
      return result
    },
  })
  const home = {
    url: HOME_URL,
    title: site.title,
    content: outline.homeContent,
    description: reading.package.description,
  }
  return [
    page(home, homeView),
    ...outline.guides.map((guide) => page(guide, (context) => guideView(context, guide))),
    ...foundationPages(site).map((foundation) => page(foundation, foundation.view)),
    ...outline.sections.flatMap((section) => [
      page(section, (context) => sectionView(context, section)),
      ...section.components.map((component) =>
        page(component, (context) => componentView(context, component, section)),
      ),
    ]),
    library.anchors.length > 0 && page({ url: ANCHORS_URL, title: 'Anchor index' }, anchorsView),
    page({ url: NAMES_URL, title: 'A to Z' }, (context) => namesView(context, names)),
    downloads.length > 0 && page({ url: DOWNLOADS_URL, title: 'Downloads' }, downloadsView),
    library.anchors.some(({ cssLine }) => cssLine) &&
      page({ url: STYLESHEET_URL, title: 'Compiled CSS' }, stylesheetView),
  ].filter((one) => one !== false)
}
