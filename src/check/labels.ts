import type { Item } from '../model/item.ts'
import { writtenName } from '../support/names.ts'
import { someOf } from '../support/plural.ts'

/** `mixin make-notice`, `variable $gap` */
export function labelOf({ kind, name, value }: Item): string {
  return kind === 'rule' ? `selector ${value ?? name}` : `${kind} ${writtenName(kind, name)}`
}

const MOST_LISTED = 8

export function listed(names: string[]): string {
  return someOf(names, MOST_LISTED)
}
