import type { Item } from '../../model/item.ts'
import type { Link } from '../../model/page.ts'
import { referencesIn } from '../../sass/references.ts'
import { commaSeparated, literalOf, type Term } from '../../sass/term.ts'
import { scanValue } from '../../sass/value.ts'
import { canonicalName, declaredName, writtenName } from '../../support/names.ts'
import type { PageContext } from '../context.ts'
import { entryUrl } from '../targets.ts'

/** The members that an item uses, by each name that its code may have for them: `$gap`, `twice`. */
function usedBy({ site, item }: PageContext): Map<string, Item> {
  const used = (item?.uses ?? []).flatMap(({ id }) => site.items.get(id) ?? [])
  return new Map(
    used
      .filter(({ kind }) => kind === 'variable' || kind === 'function')
      .flatMap((other) =>
        [other.name, declaredName(other)].map((name) => [writtenName(other.kind, canonicalName(name)), other]),
      ),
  )
}

/** The keys of each look-up such as `map.get($tokens, 'radius')`, by the offset of its map. */
function lookUpKeys(terms: Term[], found = new Map<number, string[]>()): Map<number, string[]> {
  for (const term of terms) {
    const [[map, more] = [], ...rest] = term.type === 'call' ? commaSeparated(term.terms) : []
    const keys = rest.flatMap((part) => literalOf(part) ?? [])
    if (map && !more && keys.length === rest.length) found.set(map.start, keys)
    lookUpKeys(term.terms, found)
  }
  return found
}

/** A value as written, cut so that each member of the library that it names links to its reference. */
export type LinkValue = (value: string | undefined) => Link[]

export const plainValue: LinkValue = (value) => (value ? [{ text: value }] : [])

export function valueLinker(context: PageContext): LinkValue {
  const used = usedBy(context)
  return (value) => {
    if (!value || used.size === 0 || !/[$(]/.test(value)) return plainValue(value)
    const links: Link[] = []
    const keys = lookUpKeys(scanValue(value))
    let copied = 0
    for (const { kind, name, start, end } of referencesIn(value)) {
      const named = used.get(writtenName(kind, name))
      const url = named && (entryUrl(context.site.targets, named, keys.get(start) ?? []) ?? named.url)
      if (!url) continue
      links.push({ text: value.slice(copied, start) }, { text: value.slice(start, end), href: context.href(url) })
      copied = end
    }
    return [...links, { text: value.slice(copied) }].filter(({ text }) => text)
  }
}
