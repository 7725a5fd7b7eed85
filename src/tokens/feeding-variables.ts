import type { Item } from '../model/item.ts'
import type { Reading } from '../model/reading.ts'
import { groupBy } from '../support/group-by.ts'
import { canonicalName } from '../support/names.ts'
import { unquoted } from '../support/quotes.ts'
import type { Declared } from './cascade.ts'

/** Gives the Sass variable that a declaration's value is made from. */
export function feedingVariableFinder({ files }: Reading, items: Item[]): (declaration: Declared) => Item | undefined {
  const variables = items.filter(({ kind, access }) => kind === 'variable' && access === 'public')
  const byId = new Map(variables.map((item) => [item.id, item]))
  const byName = groupBy(variables, ({ name }) => canonicalName(name).toLowerCase())
  const values = new Set(variables.flatMap(({ computed }) => (computed === undefined ? [] : unquoted(computed))))
  const users = [...files.map(({ path, uses }) => ({ file: path, uses })), ...items]
  const uses = users.flatMap(({ file, uses = [] }) => uses.map(({ id, line }) => ({ id, place: `${file}:${line}` })))
  const byLine = groupBy(uses, ({ place }) => place)

  /** A loop or a helper mixin hides the variable. Then it is the one with the same value and the end of the same name. */
  function namedAlike({ name, value }: Declared): Item | undefined {
    if (!values.has(unquoted(value))) return undefined
    const words = name.toLowerCase().split(/[-_]+/)
    const candidates = words.flatMap((_, index) => byName.get(words.slice(index).join('-')) ?? [])
    return candidates.find((item) => hasValue(item, value))
  }

  return (declaration) => {
    const { name, value, file, line } = declaration
    const onLine = (byLine.get(`${file}:${line}`) ?? []).flatMap(({ id }) => byId.get(id) ?? [])
    // A prefix is on the line too, as a part of the property's name.
    const inValue = onLine.filter(({ computed }) => computed === undefined || !name.includes(unquoted(computed)))
    return onLine.find((item) => hasValue(item, value)) ?? namedAlike(declaration) ?? inValue[0]
  }
}

function hasValue({ computed }: Item, value: string): boolean {
  return computed !== undefined && unquoted(computed) === unquoted(value)
}
