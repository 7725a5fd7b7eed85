import { readdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { Parser } from 'htmlparser2'

const ORIGIN = 'http://site.test'
/** Deep enough that a link which climbs out of the site does not land in it again. */
const BASE = '/a/b/'

function scan(html) {
  const ids = []
  const links = []
  const onopentag = (_tag, { id, href, src }) => {
    if (id) ids.push(id)
    links.push(...[href, src].filter((link) => link !== undefined))
  }
  new Parser({ onopentag }).end(html)
  return {
    ids: new Set(ids),
    repeated: ids.length === new Set(ids).size ? [] : ids.filter((id, index) => ids.indexOf(id) < index),
    links,
  }
}

/** Reads a built site, to check its links as a case-sensitive static host at a sub-path would serve them. */
export function siteLinks(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const files = new Set(
    entries.map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, '/')),
  )
  const pages = new Map(
    [...files]
      .filter((file) => file.endsWith('.html'))
      .map((file) => [file, scan(readFileSync(path.join(folder, file), 'utf8'))]),
  )

  /** Whether an unencoded URL, relative to the site's root, names a file and, if it has a fragment, an element. */
  const lands = (url) => {
    const [file, ...fragment] = url.split('#')
    const id = fragment.join('#')
    return files.has(file) && (!id || !pages.has(file) || pages.get(file).ids.has(id))
  }
  const works = (link, page) => {
    const { origin, pathname, hash } = new URL(link, ORIGIN + BASE + encodeURI(page))
    if (origin !== ORIGIN) return true
    return (
      pathname.startsWith(BASE) &&
      lands(decodeURIComponent(pathname.replace(/\/$/, '/index.html').slice(BASE.length) + hash))
    )
  }
  return {
    pages: [...pages.keys()],
    lands,
    oversized: () => [...pages.keys()].filter((page) => statSync(path.join(folder, page)).size > 1_500_000),
    /** Demo frames hold the markup of a library's authors, and the 404 page is served at any depth. */
    broken: () =>
      [...pages]
        .filter(([page]) => !page.startsWith('demos/') && page !== '404.html')
        .flatMap(([page, { links, repeated }]) => [
          ...links.filter((link) => !works(link, page)).map((link) => `${page}: ${link}`),
          ...repeated.map((id) => `${page}: two elements have the id ${id}`),
        ]),
  }
}
