import type { Library } from '../../model/library.ts'
import type { SearchDocument } from '../../model/search.ts'
import { groupBy } from '../../support/group-by.ts'
import { fragmentOf, pageOf } from '../../support/links.ts'
import type { Paging } from './index.ts'

/** The same things, with the URLs at which they are shown. */
export function relocated<Thing extends { url?: string }>(things: Thing[], { moved }: Paging): Thing[] {
  return things.map((thing) => {
    const url = thing.url && moved.get(thing.url)
    return url ? { ...thing, url } : thing
  })
}

export function relocatedLibrary(library: Library, paging: Paging): Library {
  return {
    ...library,
    items: relocated(library.items, paging),
    classes: relocated(library.classes, paging),
    properties: relocated(library.properties, paging),
  }
}

/** A document for each part of a page. */
export function relocatedDocuments(documents: SearchDocument[], { locate }: Paging): SearchDocument[] {
  return documents.flatMap(({ url, title, parts }) => {
    const byPage = groupBy(parts, ({ id }) => (id ? pageOf(locate(`${url}#${id}`)) : url))
    return [...byPage].map(([page, own]) => ({ url: page, title, parts: own }))
  })
}

/** The rows of further pages, and every class, since a class follows its rules from page to page. */
export function movedFragments({ classes }: Library, { moved, locate }: Paging): Record<string, string> {
  const ofClasses = classes.flatMap(({ url }) => (url ? [[fragmentOf(url), locate(url)] as const] : []))
  return Object.fromEntries([...ofClasses, ...[...moved].filter(([url]) => !url.includes('#class-'))])
}
