import path from 'node:path'
import { HOME_URL } from '../support/links.ts'
import { contains, storedPath } from '../support/paths.ts'
import { encodeUrl } from '../support/urls.ts'
import { contentOf, type SiteContext } from './context.ts'

/** Where each page is edited, by its URL: its Markdown if it has any, or else its Sass. */
export function editUrls(site: SiteContext): Map<string, string> {
  const { outline, reading, options } = site
  const base = options.editUrl?.replace(/\/?$/, '/')
  if (!base) return new Map()
  const pages: { url: string; content?: string; files?: string[] }[] = [
    { url: HOME_URL, content: outline.homeContent },
    ...outline.guides,
    ...outline.sections,
    ...site.components.values(),
  ]
  return new Map(
    pages.flatMap(({ url, content, files }) => {
      const source = contentOf(site, content)?.page.file ?? files?.[0]
      const file = source && path.resolve(reading.root, source)
      if (!file || !contains(options.projectRoot, file)) return []
      const inProject = storedPath(options.projectRoot, file)
      return inProject.split('/').includes('node_modules') ? [] : [[url, base + encodeUrl(inProject)]]
    }),
  )
}
