import type { Name } from '../../model/search.ts'
import { ANCHORS_URL, NAMES_URL, partUrl, STYLESHEET_URL } from '../../support/links.ts'
import type { SiteContext } from '../context.ts'
import { hasStylesheetPage } from '../pages/anchors.ts'
import { anchorRows, componentRows, nameRows, stylesheetRows } from './rows.ts'
import { furtherParts, type Row } from './split.ts'

/** A page that holds some rows of a long one. */
export interface Part {
  url: string
  /** The labels of its first and last rows. */
  range: [string, string]
}

/** Which rows have gone to further pages. Elsewhere, a row's URL names the first page. */
export interface Paging {
  furtherParts(page: string): Part[]
  /** The page that shows a row of `page`. */
  pageOfRow(page: string, key: string): string
  /** The URL at which a row is shown, by its URL on the first page. Only for those on further pages. */
  moved: Map<string, string>
  /** The URL at which a row is shown. */
  locate(url: string): string
}

export function paginate(site: SiteContext, names: Name[]): Paging {
  const parts = new Map<string, Part[]>()
  const pagesByRow = new Map<string, Map<string, string>>()
  const moved = new Map<string, string>()

  function add(page: string, lists: Row[][]): void {
    const byKey = new Map<string, string>()
    const further = furtherParts(lists).map((rows, index): Part => {
      const url = partUrl(page, index + 2)
      for (const { key, fragments } of rows) {
        byKey.set(key, url)
        for (const fragment of fragments) moved.set(`${page}#${fragment}`, `${url}#${fragment}`)
      }
      return { url, range: [rows[0]?.label ?? '', rows.at(-1)?.label ?? ''] }
    })
    if (further.length === 0) return
    parts.set(page, further)
    pagesByRow.set(page, byKey)
  }

  const listsOf = componentRows(site)
  for (const component of site.components.values()) add(component.url, listsOf(component))
  add(ANCHORS_URL, [anchorRows(site, site.library.anchors, false)])
  add(NAMES_URL, [nameRows(names)])
  if (hasStylesheetPage(site)) add(STYLESHEET_URL, [stylesheetRows(site)])
  return {
    furtherParts: (page) => parts.get(page) ?? [],
    pageOfRow: (page, key) => pagesByRow.get(page)?.get(key) ?? page,
    moved,
    locate: (url) => moved.get(url) ?? url,
  }
}
