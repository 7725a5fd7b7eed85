import type { Item } from '../../model/item.ts'
import type { Chapter, MemberView } from '../../model/page.ts'
import { splitHeading } from '../../read/comments/prose.ts'
import { compareBy } from '../../support/compare-by.ts'
import type { PageContext } from '../context.ts'
import { fragmentOf } from '../urls.ts'
import { memberView } from './member.ts'

/** By item id. */
export function chaptersOf(variables: Item[]): Map<string, Chapter> {
  return new Map(
    variables.flatMap(({ id, url = '', description = '' }) => {
      const { title, text } = splitHeading(description)
      return title && text ? [[id, { id: `about-${fragmentOf(url)}`, title, text }]] : []
    }),
  )
}

/** The page's rules and notes. With chapters among them they are one text, which is read in source order. */
export function sectionViews(context: PageContext, items: Item[]): MemberView[] {
  const { chapters } = context
  const sections = items.filter(({ id, kind }) => kind === 'rule' || chapters?.has(id))
  const files = [...new Set(sections.map(({ file }) => file))]
  const inSourceOrder = compareBy<Item>(
    ({ file }) => files.indexOf(file),
    ({ line }) => line,
  )
  if (sections.some(({ kind }) => kind !== 'rule')) sections.sort(inSourceOrder)
  return sections.map((item) => {
    const chapter = chapters?.get(item.id)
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
