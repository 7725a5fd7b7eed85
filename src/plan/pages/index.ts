import type { PageView } from '../../model/page.ts'
import type { Name } from '../../model/search.ts'
import type { Page } from '../../model/site.ts'
import {
  ANCHORS_URL,
  DOWNLOADS_URL,
  HOME_URL,
  NAMES_URL,
  README_SLUG,
  STYLESHEET_URL,
  themeUrl,
} from '../../support/links.ts'
import type { PageContext, SiteContext } from '../context.ts'
import type { Paging } from '../paging/index.ts'
import { themeViewOf } from '../theme-page/index.ts'
import { anchorsView, hasStylesheetPage, stylesheetView } from './anchors.ts'
import { changesView } from './changes.ts'
import { componentView } from './component.ts'
import { downloadsView } from './downloads.ts'
import { foundationPages } from './foundations.ts'
import { namesView } from './names.ts'
import { guideView, homeView, sectionView, summaryOfPage } from './overviews.ts'
import { withFurtherParts } from './parts.ts'

/** Every page, in reading order. A page that would be empty is left out. */
export function listPages(site: SiteContext, names: Name[], paging: Paging): Page[] {
  const { outline, library, reading, downloads, changes, t } = site
  const themeView = themeViewOf(site)
  const page = (
    info: { url: string; title: string; content?: string; description?: string },
    view: (context: PageContext) => PageView,
  ): Page[] =>
    withFurtherParts(site, paging, { url: info.url, title: info.title, summary: summaryOfPage(site, info) }, view)
  const home = {
    url: HOME_URL,
    title: site.title,
    // A README may open with anything, so the package's own summary comes first.
    content: outline.homeContent === README_SLUG && reading.package.description ? undefined : outline.homeContent,
    description: reading.package.description,
  }
  return [
    page(home, homeView),
    ...outline.guides.map((guide) => page(guide, (context) => guideView(context, guide))),
    themeView && page({ url: themeUrl(outline), title: t('theme.title') }, themeView),
    ...foundationPages(site).map((foundation) => page(foundation, foundation.view)),
    ...outline.sections.flatMap((section) => [
      page(section, (context) => sectionView(context, section)),
      ...section.components.map((component) =>
        page(component, (context) => componentView(context, component, section)),
      ),
    ]),
    changes && page({ url: changes.url, title: t('changes.title') }, (context) => changesView(context, changes)),
    library.anchors.length > 0 && page({ url: ANCHORS_URL, title: t('anchors.title') }, anchorsView),
    page({ url: NAMES_URL, title: t('names.title') }, (context) => namesView(context, names)),
    downloads.length > 0 && page({ url: DOWNLOADS_URL, title: t('downloads.title') }, downloadsView),
    hasStylesheetPage(site) && page({ url: STYLESHEET_URL, title: t('anchors.stylesheet') }, stylesheetView),
  ].flatMap((pages) => pages || [])
}
