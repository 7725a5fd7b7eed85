import type { Body, PageView } from '../../model/page.ts'
import type { Name } from '../../model/search.ts'
import { writtenName } from '../../support/names.ts'
import type { PageContext } from '../context.ts'

type Letter = Extract<Body, { type: 'names' }>['letters'][number]

const LISTED = ['mixin', 'function', 'variable', 'placeholder', 'rule', 'class', 'property'] as const

type ListedName = Name & { kind: (typeof LISTED)[number] }

export function listedNames(names: Name[]): (ListedName & { key: string })[] {
  return names
    .filter((name): name is ListedName => LISTED.some((kind) => kind === name.kind))
    .map((name) => ({ ...name, key: name.name.toLowerCase().replace(/^[^\p{L}\p{N}]+/u, '') }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
}

export function namesView({ site: { t }, href, shows }: PageContext, names: Name[]): PageView {
  const sorted = listedNames(names).filter(({ url }) => shows(url))
  const letters = new Map<string, Letter>()
  for (const { key, kind, name, url, page } of sorted) {
    const initial = /^\p{L}/u.exec(key)?.[0]
    const id = `letter-${initial ?? 'other'}`
    const letter = letters.get(id) ?? { heading: { id, text: initial?.toUpperCase() ?? '0–9', level: 2 }, names: [] }
    letter.names.push({ text: writtenName(kind, name), href: href(url), kind: t(`kind.${kind}`), page })
    letters.set(id, letter)
  }
  return { lead: t('names.lead'), contents: [], body: { type: 'names', letters: [...letters.values()] } }
}
