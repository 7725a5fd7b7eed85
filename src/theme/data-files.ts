import type { Site } from '../model/site.ts'
import type { SiteFile } from '../model/site-file.ts'
import { escapeHtml } from '../support/html.ts'
import { encodeUrl } from '../support/urls.ts'
import { text } from './markdown/markdown.ts'
import { canonicalOf, markdownUrlOf } from './route-data.ts'

function llmsText({ title, pages, address = '' }: Site): string {
  const links = pages.map((page) => {
    const link = `- [${text(page.title)}](${address}${encodeUrl(markdownUrlOf(page.url))})`
    return page.summary ? `${link}: ${text(page.summary)}` : link
  })
  const parts = [
    `# ${text(title)}`,
    `> ${text(pages[0]?.summary ?? 'The reference of a Sass library.')}`,
    '## Pages',
    links.join('\n'),
    '## Data',
    `- [library.json](${address}library.json): every variable, mixin, function and class, with computed values`,
  ]
  return `${parts.join('\n\n')}\n`
}

function sitemap(site: Site): string {
  const urls = site.pages.map(({ url }) => `<url><loc>${escapeHtml(canonicalOf(site, url) ?? url)}</loc></url>\n`)
  return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls.join('')}</urlset>\n`
}

/** Hidden members and the build's diagnostics are left out, since the pages do not publish them either. */
function libraryJson({ library }: Site): string {
  const properties = library.properties.filter(({ url, access }) => url || !access)
  return JSON.stringify({ ...library, items: library.items.filter(({ url }) => url), properties, diagnostics: [] })
}

/** The files of a site that are for programs to read. */
export function dataFiles(site: Site): SiteFile[] {
  return [
    { path: 'llms.txt', content: () => llmsText(site) },
    { path: 'library.json', content: () => libraryJson(site) },
    ...(site.address ? [{ path: 'sitemap.xml', content: () => sitemap(site) }] : []),
  ]
}
