import type { Library } from '../model/library.ts'
import type { Outline } from '../model/outline.ts'
import { classFragment } from '../support/links.ts'
import { claimName } from '../support/names.ts'

export function withUrls(library: Library, outline: Outline): Library {
  const items = library.items.map((item) => {
    const url = outline.itemUrls[item.id]
    return url ? { ...item, url } : item
  })
  const taken = new Set<string>()
  const classes = library.classes.map((one) => {
    const page = outline.classUrls[`.${one.name}`] ?? outline.fileUrls[one.file]
    if (!page) return one
    // `.w-1/2` and `.w-1-2` come to one fragment.
    return { ...one, url: claimName(`${page}#${classFragment(one.name)}`, taken) }
  })
  return { ...library, items, classes }
}
