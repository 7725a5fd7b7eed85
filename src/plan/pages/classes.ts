import type { ClassGroup, ClassRow } from '../../model/page.ts'
import type { PageContext } from '../context.ts'
import { classDemoLinks } from './demos.ts'

function withLinks({ site, url, href }: PageContext, row: ClassRow, demoLinks: Map<string, string>): ClassRow {
  const extended = row.extends.map(({ text }) => {
    const target = site.names.inCode(text, url)
    return { text, href: target && href(target) }
  })
  return { ...row, extends: extended, demo: row.ids.map((id) => demoLinks.get(id)).find(Boolean) }
}

export function classGroups(context: PageContext): ClassGroup[] {
  const demoLinks = classDemoLinks(context)
  return context.site.classesOn(context.url).flatMap((group) => {
    const rows = group.rows
      .filter(({ selector }) => context.shows(selector))
      .map((row) => withLinks(context, row, demoLinks))
    return rows.length > 0 ? { ...group, rows } : []
  })
}
