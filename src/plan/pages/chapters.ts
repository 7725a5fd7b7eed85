import type { Item } from '../../model/item.ts'
import type { MemberView } from '../../model/page.ts'
import { chapterOf } from '../../read/chapter.ts'
import { compareBy } from '../../support/compare-by.ts'
import type { PageContext } from '../context.ts'
import { memberView } from './member.ts'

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
