import type { Library } from '../model/library.ts'
import type { Outline } from '../model/outline.ts'
import { classFragment } from '../support/links.ts'

export function pageOf(url: string): string {
  return url.split('#', 1)[0] ?? url
}

export function fragmentOf(url: string): string {
  return url.slice(url.indexOf('#') + 1)
}

export function withUrls(library: Library, outline: Outline): Library {
  const items = library.items.map((item) => {
    const url = outline.itemUrls[item.id]
    return url ? { ...item, url } : item
  })
  const classes = library.classes.map((one) => {
    const page = outline.fileUrls[one.file]
    return page ? { ...one, url: `${page}#${classFragment(one.name)}` } : one
  })
  return { ...library, items, classes }
}
