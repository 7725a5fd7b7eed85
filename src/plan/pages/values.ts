import type { Item } from '../../model/item.ts'
import type { Link } from '../../model/page.ts'
import { canonicalName, declaredName, writtenName } from '../../support/names.ts'
import type { Scope } from '../catalog.ts'
import { entryUrl } from '../targets.ts'

const NAME = /((?<![\w.$-])(?:[\w-]+\.)?(?:\$[\w\u0080-\uffff-]+|[a-z_\u0080-\uffff][\w\u0080-\uffff-]*(?=\()))/i

/** The members that an item uses, by each name that its code may have for them: `$gap`, `twice`. */
function usedBy({ catalog, item }: Scope): Map<string, Item> {
  const used = (item?.uses ?? []).flatMap(({ id }) => catalog.items.get(id) ?? [])
  return new Map(
    used
      .filter(({ kind }) => kind === 'variable' || kind === 'function')
      .flatMap((other) =>
        [other.name, declaredName(other)].map((name) => [writtenName(other.kind, canonicalName(name)), other]),
      ),
  )
}

/** The keys that follow a map in a look-up such as `map.get($tokens, 'radius')`. */
function keysAtStart(text: string): string[] {
  const keys = /^(?:, ?['"]?[\w-]+['"]?)+(?=\))/.exec(text)?.[0] ?? ''
  return keys.match(/[\w-]+/g) ?? []
}

/** A value as written, cut so that each member of the library that it names links to its reference. */
export type LinkValue = (value: string | undefined) => Link[]

export function valueLinker(scope: Scope): LinkValue {
  const used = usedBy(scope)
  return (value) => {
    if (!value || used.size === 0) return value ? [{ text: value }] : []
    const links: Link[] = []
    const parts = value.split(NAME)
    for (const [index, text] of parts.entries()) {
      const named = index % 2 === 1 ? used.get(canonicalName(text.replace(/^[\w-]+\./, ''))) : undefined
      const url = named && (entryUrl(scope.catalog.targets, named, keysAtStart(parts[index + 1] ?? '')) ?? named.url)
      const last = links.at(-1)
      if (url) links.push({ text, href: scope.href(url) })
      else if (last && !last.href) last.text += text
      else if (text) links.push({ text })
    }
    return links
  }
}
