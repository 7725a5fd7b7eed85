import type { Item } from '../model/item.ts'
import { writtenName } from '../support/names.ts'

/** `mixin make-notice`, `variable $gap` */
export function labelOf({ kind, name, value }: Item): string {
  return kind === 'rule' ? `selector ${value ?? name}` : `${kind} ${writtenName(kind, name)}`
}

const MOST_LISTED = 8

export function listed(names: string[]): string {
  const more = names.length - MOST_LISTED
  return names.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '')
}
