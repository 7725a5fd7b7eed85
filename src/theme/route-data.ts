import type { HeaderLink } from '../model/branding.ts'
import type { Navigation, PageView } from '../model/page.ts'
import type { Page, Site } from '../model/site.ts'
import type { Feature } from '../model/site-file.ts'
import { HOME_URL, isExternal } from '../support/links.ts'
import { encodeUrl, hrefFrom, rootFrom } from '../support/urls.ts'
import type { ThemeAssets } from './assets.ts'

export interface RenderOptions {
  features: Feature[]
  /** Paths of the stylesheets of the user's own components. */
  componentCss?: string[]
  /** The absolute path of the site on its host, for hosts where relative URLs would break. */
  root?: string
}

/** All that a page's components need. Its URLs are ready to use on that page. */
export interface RouteData {
  site: Site
  page: Page
  view: PageView
  navigation: Navigation
  root: string
  home: string
  markdownUrl: string
  licenses: string
  icon: string
  logo?: string
  headerLinks: HeaderLink[]
  editUrl?: string
  canonical?: string
  oldLinks: string
  stylesheets: string[]
  componentCss: string[]
  script: string
  /** The attributes of each feature's script tag. */
  features: Record<string, string>[]
}

export function markdownUrlOf(url: string): string {
  return url.replace(/\.html$/, '.md')
}

export function canonicalOf({ address }: Site, url: string): string | undefined {
  return address && address + encodeUrl(url).replace(/(^|\/)index\.html$/, '$1')
}

/** A relative address is from the site's root. */
function headerLink({ text, href }: HeaderLink, root: string): HeaderLink {
  return { text, href: isExternal(href) || /^[/#]/.test(href) ? href : root + href }
}

export async function routeData(
  site: Site,
  page: Page,
  assets: ThemeAssets,
  options: RenderOptions,
): Promise<RouteData> {
  const { features, root = rootFrom(page.url) } = options
  const href = hrefFrom(page.url, root)
  const stylesheets = [assets.css.path, ...features.flatMap(({ stylesheet }) => stylesheet ?? []), ...site.customCss]
  return {
    site,
    page,
    view: await page.view(href),
    navigation: site.navigation(page.url, href),
    root,
    home: href(HOME_URL),
    markdownUrl: href(markdownUrlOf(page.url)),
    licenses: href('licenses.txt'),
    icon: href(site.favicon ?? site.logo ?? assets.icon.path),
    logo: site.logo && href(site.logo),
    headerLinks: site.headerLinks.map((link) => headerLink(link, root)),
    editUrl: site.editUrls.get(page.url),
    canonical: canonicalOf(site, page.url),
    oldLinks: href(assets.oldLinks.path),
    stylesheets: stylesheets.map(href),
    componentCss: (options.componentCss ?? []).map(href),
    script: href(assets.script.path),
    features: features.map(({ script, settings }) => ({
      src: href(script),
      ...Object.fromEntries(Object.entries(settings).map(([name, value]) => [`data-${name}`, value])),
    })),
  }
}
