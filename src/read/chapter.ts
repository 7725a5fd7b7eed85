import type { Item } from '../model/item.ts'
import type { Chapter } from '../model/page.ts'
import { fragmentOf } from '../support/links.ts'
import { splitHeading } from './comments/prose.ts'

/** The section that shows a variable's comment, where it has one. Its fragment follows from the variable's URL. */
export function chapterOf({ kind, url = '', description = '' }: Item): Chapter | undefined {
  if (kind !== 'variable') return undefined
  const { title, text } = splitHeading(description)
  return title && text ? { id: `about-${fragmentOf(url)}`, title, text } : undefined
}
