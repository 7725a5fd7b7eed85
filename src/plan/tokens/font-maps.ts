import type { Item } from '../../model/item.ts'
import type { Token } from '../../model/token.ts'
import { canonicalName } from '../../support/names.ts'
import { unquoted } from '../../support/quotes.ts'
import { tokensOfVariable } from '../../tokens/list.ts'

/** One of Herman's font maps: a `name`, a `stack`, and for each variant the path of its files without an extension. */
export interface FontMap {
  family?: string
  stack?: string
  files: { variant: string; path: string }[]
}

const WEIGHT = /\b(?:[1-9]00|bold(?:er)?|lighter)\b/
const VARIANT = /^(?:(?:normal|regular|bold|italic|oblique|[1-9]00)(?: |$))+$/

export function weightAndStyle(variant: string): { weight: string; style: string } {
  return { weight: WEIGHT.exec(variant)?.[0] ?? '400', style: /italic|oblique/.exec(variant)?.[0] ?? 'normal' }
}

export function fontMapOf(tokens: Token[]): FontMap {
  const valueAt = (key: string): string | undefined => tokens.find(({ path }) => path[1] === key)?.value
  const files = tokens.flatMap(({ path: [, key = '', inner = 'path'], value }) => {
    const variant = key.replace(/["']/g, '')
    return VARIANT.test(variant) && inner === 'path' ? { variant, path: unquoted(value) } : []
  })
  return { family: valueAt('name'), stack: valueAt('stack'), files }
}

/** The maps that `@font` tags name. */
export function taggedFontMaps(items: Item[]): FontMap[] {
  const keys = items.flatMap(({ name, tags, url }) =>
    (tags?.previews ?? []).flatMap((tag) => (url && tag.name === 'font' ? canonicalName(tag.key ?? name) : [])),
  )
  return items
    .filter(({ kind, name }) => kind === 'variable' && keys.includes(canonicalName(name)))
    .map((item) => fontMapOf(tokensOfVariable(item)))
}
