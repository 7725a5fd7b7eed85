import type { Item } from '../model/item.ts'
import { groupBy } from '../support/group-by.ts'

/** The ids, and those of each of `items` that uses one of them, itself or through others. */
export function withUsers(ids: string[], items: Item[]): Set<string> {
  const uses = items.flatMap(({ id: user, uses = [] }) => uses.map(({ id }) => ({ id, user })))
  const usesOf = groupBy(uses, ({ id }) => id)
  const found = new Set(ids)
  for (const id of found) for (const { user } of usesOf.get(id) ?? []) found.add(user)
  return found
}
