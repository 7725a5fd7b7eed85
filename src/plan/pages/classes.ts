import type { ClassGroup, ClassRow } from '../../model/page.ts'
import type { PageContext } from '../context.ts'

function withLinks({ site, url, href }: PageContext, row: ClassRow): ClassRow {
  const extended = row.extends.map(({ text }) => {
    const target = site.names.inCode(text, url)
    return { text, href: target && href(target) }
  })
  return { ...row, extends: extended }
}

export function classGroups(context: PageContext): ClassGroup[] {
  return context.site.classesOn(context.url).flatMap((group) => {
    const rows = group.rows.filter(({ selector }) => context.shows(selector)).map((row) => withLinks(context, row))
    return rows.length > 0 ? { ...group, rows } : []
  })
}
