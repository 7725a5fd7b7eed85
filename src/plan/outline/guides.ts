import type { Guide } from '../../model/outline.ts'
import type { ContentPage } from '../../model/reading.ts'
import { titleOf } from '../../support/words.ts'
import { targetPath } from './content.ts'
import { inNavigationOrder } from './order.ts'
import { folderPath, foldersAbove, lastOf, unreserved } from './paths.ts'

/** The title in its front matter, or else the heading that opens it, or else its name. */
export function contentTitle(content: ContentPage): string {
  const heading = /^#[ \t]+(.+)/.exec(content.body.trimStart())?.[1]?.replace(/[`*]/g, '').trim()
  return content.frontMatter.title ?? heading ?? titleOf(lastOf(targetPath(content) || folderPath(content.slug)))
}

/** A guide's URL is its own path, unless one of `urls` is in the way. */
export function guides(contents: ContentPage[], urls: string[], order: string[]): Guide[] {
  const pathOf = (content: ContentPage): string => unreserved(targetPath(content) || folderPath(content.slug))
  const folders = new Set([...urls, ...contents.map(pathOf)].flatMap(foldersAbove))
  const taken = new Set(urls)
  const urlOf = (path: string): string => (folders.has(path) ? `${path}/index.html` : `${path}.html`)
  // `card/history.md` must not make a folder beside `card.html`.
  const besidePages = (path: string): string => {
    const page = foldersAbove(path).find((folder) => urls.includes(`${folder}.html`))
    return page ? `${page}${path.slice(page.length).replaceAll('/', '-')}` : path
  }

  const listed = contents.map((content) => {
    const path = besidePages(pathOf(content))
    let url = urlOf(path)
    for (let count = 2; taken.has(url); count++) url = urlOf(`${path}-${count}`)
    taken.add(url)
    const entry = { title: contentTitle(content), url, content: content.slug }
    return { entry, names: [path, lastOf(path), entry.title], order: content.frontMatter.order, sortKey: content.slug }
  })
  return inNavigationOrder(listed, order)
}
