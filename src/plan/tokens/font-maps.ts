import type { Item } from '../../model/item.ts'
import type { PreviewTag, Token } from '../../model/token.ts'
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

/** The variable that one of Herman's tags names, or else the one that it documents. */
export function taggedVariable(items: Item[], item: Item, { key = item.name }: PreviewTag): Item | undefined {
  const named = items.find(
    ({ kind, url, name }) => kind === 'variable' && url && canonicalName(name) === canonicalName(key),
  )
  return named ?? (item.kind === 'variable' ? item : undefined)
}

/** The maps of the `@font` tags that a page shows. */
export function taggedFontMaps(items: Item[]): FontMap[] {
  const variables = items.flatMap((item) =>
    (item.tags?.previews ?? []).flatMap(
      (tag) => (item.url && tag.name === 'font' && taggedVariable(items, item, tag)) || [],
    ),
  )
  return [...new Set(variables)].map((item) => fontMapOf(tokensOfVariable(item)))
}
