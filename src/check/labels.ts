import type { Item } from '../model/item.ts'
import { writtenName } from '../model/names.ts'

/** `mixin make-notice`, `variable $gap` */
export function labelOf({ kind, name, value }: Item): string {
  return kind === 'rule' ? `selector ${value ?? name}` : `${kind} ${writtenName(kind, name)}`
}
