import { propertiesIn, propertiesRead } from '../../sass/css-variables.ts'
import { groupBy } from '../../support/group-by.ts'
import { memoize } from '../../support/memoize.ts'
import type { SiteContext } from '../context.ts'

/**
 * How many components depend on each setting, by a variable's id or a custom property's name. A component depends on
 * what its Sass names and its CSS reads, and on all that those are made from.
 */
export function countDependents({
  library,
  items,
  reading,
  outline,
  selectorsByPage,
}: SiteContext): Map<string, number> {
  const properties = new Map(library.properties.map((property) => [property.name, property]))
  // A file's own uses leave out those of its mixins and documented rules.
  const code = [
    ...reading.files.map(({ path, uses }) => ({ file: path, uses })),
    ...library.items.filter(({ kind }) => kind !== 'variable'),
  ]
  const codeByPage = groupBy(code, ({ file }) => outline.fileUrls[file])
  const madeFrom = memoize((key: string): string[] => {
    const property = properties.get(key)
    if (!property) return items.get(key)?.uses?.map(({ id }) => id) ?? []
    const read = propertiesIn(property.values[0]?.value ?? '')
    return property.variable ? [...read, property.variable] : read
  })

  const counts = new Map<string, number>()
  for (const [page, selectors] of selectorsByPage) {
    const named = (codeByPage.get(page) ?? []).flatMap(({ uses = [] }) => uses.map(({ id }) => id))
    const rules = new Set(selectors.map(({ declarations }) => declarations))
    const reached = new Set([...named, ...[...rules].flatMap(propertiesRead)])
    // A set's loop also visits what is added to it.
    for (const key of reached) {
      counts.set(key, (counts.get(key) ?? 0) + 1)
      for (const source of madeFrom(key)) reached.add(source)
    }
  }
  return counts
}
