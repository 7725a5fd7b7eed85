import type { Item } from '../../model/item.ts'
import { canonicalName } from '../../model/names.ts'
import type { Link } from '../../model/page.ts'
import type { Scope } from '../catalog.ts'

const NAME = /((?<![\w.$-])(?:[\w-]+\.)?(?:\$[\p{L}\p{N}_-]+|[\p{L}_][\p{L}\p{N}_-]*(?=\()))/u

function isNamed({ kind, name, declaredName = name }: Item, written: string): boolean {
  const bare = canonicalName(written.replace(/^(?:[\w-]+\.)?\$?/, ''))
  const wanted = written.includes('$') ? 'variable' : 'function'
  return kind === wanted && [name, declaredName].some((candidate) => canonicalName(candidate) === bare)
}

/** A value as written, cut so that each member of the library that its item uses links to its reference. */
export function linkValue({ catalog, href, item }: Scope, value: string | undefined): Link[] {
  if (!value) return []
  const used = (item?.uses ?? []).flatMap(({ id }) => (id === item?.id ? [] : (catalog.items.get(id) ?? [])))
  if (used.length === 0) return [{ text: value }]
  const links: Link[] = []
  for (const [index, text] of value.split(NAME).entries()) {
    const url = index % 2 === 1 ? used.find((other) => isNamed(other, text))?.url : undefined
    const last = links.at(-1)
    if (url) links.push({ text, href: href(url) })
    else if (last && !last.href) last.text += text
    else if (text) links.push({ text })
  }
  return links
}
