import type { Item, Param } from '../../model/item.ts'

/** What one comment says of a declaration, in any dialect. */
export interface Documentation
  extends Pick<
    Item,
    'dialect' | 'title' | 'description' | 'groups' | 'examples' | 'modifiers' | 'colors' | 'weight' | 'wrapper' | 'tags'
  > {
  access?: Item['access']
  /** The values that each parameter allows, by its name. */
  allowed?: Record<string, Param['options']>
}
