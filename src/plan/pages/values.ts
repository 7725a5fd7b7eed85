import type { Item } from '../../model/item.ts'
import { canonicalName } from '../../model/names.ts'
import type { Link } from '../../model/page.ts'
import type { Scope } from '../catalog.ts'
import { entryUrl } from '../targets.ts'

const NAME = /((?<![\w.$-])(?:[\w-]+\.)?(?:\$[\p{L}\p{N}_-]+|[\p{L}_][\p{L}\p{N}_-]*(?=\()))/u

function isNamed({ kind, name, declaredName = name }: Item, written: string): boolean {
  const bare = canonicalName(written.replace(/^(?:[\w-]+\.)?\$?/, ''))
  const wanted = written.includes('$') ? 'variable' : 'function'
  return kind === wanted && [name, declaredName].some((candidate) => canonicalName(candidate) === bare)
}

/** The keys that follow a map in a look-up such as `map.get($tokens, 'radius')`. */
function keysAtStart(text: string): string[] {
  const keys = /^(?:, ?['"]?[\w-]+['"]?)+(?=\))/.exec(text)?.[0] ?? ''
  return keys.match(/[\w-]+/g) ?? []
}

/** A value as written, cut so that each member of the library that its item uses links to its reference. */
export function linkValue({ catalog, href, item }: Scope, value: string | undefined): Link[] {
  if (!value) return []
  const used = (item?.uses ?? []).flatMap(({ id }) => (id === item?.id ? [] : (catalog.items.get(id) ?? [])))
  if (used.length === 0) return [{ text: value }]
  const links: Link[] = []
  const parts = value.split(NAME)
  for (const [index, text] of parts.entries()) {
    const named = index % 2 === 1 ? used.find((other) => isNamed(other, text)) : undefined
    const url = named && (entryUrl(catalog.targets, named, keysAtStart(parts[index + 1] ?? '')) ?? named.url)
    const last = links.at(-1)
    if (url) links.push({ text, href: href(url) })
    else if (last && !last.href) last.text += text
    else if (text) links.push({ text })
  }
  return links
}
