import type { Item, ItemKind, TagReference } from '../../model/item.ts'
import { canonicalName, declaredName } from '../../support/names.ts'
import type { Modules } from './modules.ts'

const KINDS: ItemKind[] = ['function', 'mixin', 'variable', 'placeholder']

/** Finds the items that `@see`, `@alias` and `@require` name: in the file's scope first, then anywhere. */
export function resolveTagReferences(items: Item[], modules: Modules): void {
  const byName = new Map<string, Item>()
  for (const item of items.toReversed()) {
    for (const name of [declaredName(item), item.name]) byName.set(`${item.kind}:${canonicalName(name)}`, item)
  }

  function resolve(reference: TagReference, from: Item, kinds: ItemKind[]): void {
    const [, namespace, sigil, name = ''] = /^(?:([\w-]+)\.)?(\$?)(.*)$/s.exec(reference.name) ?? []
    const candidates = (sigil ? (['variable'] as const) : kinds).flatMap((kind) => [
      modules.find(from.file, kind, { name, namespace })?.item,
      byName.get(`${kind}:${canonicalName(name)}`),
    ])
    const rule = byName.get(`rule:${canonicalName(reference.name.replace(/^\./, ''))}`)
    reference.id = (candidates.find((item) => item && item !== from) ?? candidates.find(Boolean) ?? rule)?.id
  }

  for (const item of items) {
    const { see = [], requires = [], alias } = item.tags ?? {}
    // As in SassDoc, a name with the wrong kind still finds its item.
    for (const reference of [...see, ...requires])
      resolve(reference, item, reference.kind ? [reference.kind, ...KINDS] : KINDS)
    if (alias) resolve(alias, item, [item.kind, ...KINDS])
  }
}
