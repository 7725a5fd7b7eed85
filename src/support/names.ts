import type { Item, ItemKind } from '../model/item.ts'

/** Sass takes `-` and `_` for the same in names. */
export function canonicalName(name: string): string {
  return name.includes('_') ? name.replaceAll('_', '-') : name
}

/** The name in the source, before any `@forward … as prefix-*`. */
export function declaredName(item: Item): string {
  return item.declaredName ?? item.name
}

/** The namespace that `@use` gives a URL without `as`. */
export function defaultNamespace(url: string): string {
  return url.replace(/^(?:.*[/:])?_?/, '').split('.', 1)[0] || 'index'
}

const SIGILS: Partial<Record<string, string>> = { variable: '$', placeholder: '%', class: '.' }

/** A name as Sass writes it: `$gap`, `%linkish`, `make-notice`. */
export function writtenName(kind: ItemKind | string, name: string): string {
  return `${SIGILS[kind] ?? ''}${name}`
}

/** `$notices('inverted', 'color')` */
export function entryName(map: string, path: string[]): string {
  return `$${map}(${path.map((key) => `'${key}'`).join(', ')})`
}

/** Reads `$gap` and `$notices('inverted', color)`, with or without a namespace. */
export function parseVariableName(text: string): { name: string; path: string[] } | undefined {
  const match = /^(?:[\w-]+\.)?\$([\p{L}\p{N}_-]+)(?:\(([^()]*)\))?$/u.exec(text.trim())
  if (!match?.[1]) return undefined
  const keys = match[2]?.match(/'[^']*'|"[^"]*"|[^\s,'"]+/g) ?? []
  return { name: match[1], path: keys.map((key) => key.replace(/^(['"])(.*)\1$/, '$2')) }
}

/** Safe as a file name and in a URL. Letters of every script stay. */
export function slug(text: string): string {
  if (/^[a-z\d]+(?:-[a-z\d]+)*$/.test(text)) return text
  return text
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
}

/** Takes `wanted`, or else the first of `wanted-2`, `wanted-3` and so on that is free. */
export function claimName(wanted: string, taken: Set<string>): string {
  let name = wanted
  for (let count = 2; taken.has(name); count++) name = `${wanted}-${count}`
  taken.add(name)
  return name
}
