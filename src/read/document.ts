import type { Item } from '../model/item.ts'
import { canonicalName } from '../support/names.ts'
import type { Documentation } from './dialects/documentation.ts'

/** Adds what a comment says to an item. The signature stays the authority on parameters. */
export function document(item: Item, documentation: Documentation): void {
  const { dialect, title, description, groups, examples, modifiers, colors, weight, wrapper, tags, allowed } =
    documentation
  Object.assign(item, { dialect, title, description, groups, examples, modifiers, colors, weight, wrapper })
  // `@name` is there for a name that is interpolated. Any other is what users type, and `@name` only titles it.
  if (title && item.kind === 'placeholder' && item.name.includes('#{')) item.name = title.replace(/^%/, '')
  if (Object.values(tags ?? {}).some((value) => value !== undefined)) item.tags = tags
  for (const param of item.params ?? []) {
    const documented = tags?.params?.find(({ name }) => canonicalName(name) === canonicalName(param.name))
    param.type = documented?.type
    param.description = documented?.description
    param.options = documented && allowed?.[documented.name]
  }
}
