import type { Item } from '../../model/item.ts'
import type { Chapter, MemberView } from '../../model/page.ts'
import { splitHeading } from '../../read/comments/prose.ts'
import { compareBy } from '../../support/compare-by.ts'
import { chapterFragment } from '../../support/links.ts'
import type { PageContext } from '../context.ts'
import { fragmentOf } from '../urls.ts'
import { memberView } from './member.ts'

export function chapterOf({ kind, url = '', description = '' }: Item): Chapter | undefined {
  const { title, text } = splitHeading(description)
  return kind === 'variable' && title && text ? { id: chapterFragment(fragmentOf(url)), title, text } : undefined
}

/** The page's rules and notes. With chapters among them they are one text, which is read in source order. */
export function sectionViews(context: PageContext, items: Item[]): MemberView[] {
  const sections = items.filter((item) => item.kind === 'rule' || chapterOf(item))
  const files = [...new Set(sections.map(({ file }) => file))]
  const inSourceOrder = compareBy<Item>(
    ({ file }) => files.indexOf(file),
    ({ line }) => line,
  )
  if (sections.some(({ kind }) => kind !== 'rule')) sections.sort(inSourceOrder)
  return sections.map((item) => {
    const chapter = chapterOf(item)
    if (!chapter) return memberView(context, item)
    const view = memberView(context, { ...item, description: chapter.text })
    // The variable's row shows the rest.
    return {
      ...view,
      id: chapter.id,
      kind: 'rule',
      name: chapter.title,
      mark: undefined,
      signature: undefined,
      relations: [],
    }
  })
}
