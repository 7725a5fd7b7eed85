import type { Evaluation } from '../model/evaluation.ts'
import type { Item, ItemKind } from '../model/item.ts'
import { pageOf } from '../support/links.ts'
import { canonicalName, declaredName, parseVariableName } from '../support/names.ts'
import { entryUrl, type Targets } from './targets.ts'

/** Finds the reference that a name in prose means. Of two items with one name, the one on `page` wins. */
export interface NameLookup {
  /** For the text of a code span. */
  inCode(text: string, page: string): string | undefined
  /** For a word of running text, which may well be a CSS property or plain English. */
  inText(word: string, page: string): string | undefined
}

const CALL = /^(?:@(include|mixin|function)\s+)?(?:[\w-]+\.)?([\p{L}\p{N}_-]+)\s*(?:\(.*\))?;?$/u
const CUSTOM_PROPERTY = /^(?:var\(\s*)?(--[^\s,:()]+)(?:\s*[,:)].*)?$/

export function nameLookup(items: Item[], targets: Targets, { selectors }: Evaluation): NameLookup {
  const shown = new Map<string, Item[]>()
  for (const item of items.filter(({ url }) => url)) {
    for (const name of new Set([item.name, declaredName(item)])) {
      const key = `${item.kind} ${canonicalName(name)}`
      shown.set(key, [...(shown.get(key) ?? []), item])
    }
  }
  let properties: Set<string> | undefined

  function find(kind: ItemKind, name: string, page: string): Item | undefined {
    const candidates = shown.get(`${kind} ${canonicalName(name)}`)
    return candidates?.find(({ url = '' }) => pageOf(url) === page) ?? candidates?.[0]
  }

  function inCode(text: string, page: string): string | undefined {
    const variable = parseVariableName(text)
    if (variable) {
      const item = find('variable', variable.name, page)
      return item && entryUrl(targets, item, variable.path)
    }
    const property = CUSTOM_PROPERTY.exec(text)?.[1]
    if (property) return targets.properties.get(property)
    if (text.startsWith('%')) return find('placeholder', text.slice(1), page)?.url
    if (text.startsWith('.')) return targets.classes.get(text.slice(1))
    const [, rule, name] = CALL.exec(text) ?? []
    if (!name) return undefined
    const mixin = rule === 'function' ? undefined : find('mixin', name, page)
    return (mixin ?? find('function', name, page))?.url
  }

  function inText(word: string, page: string): string | undefined {
    const url = /^\$|[-(]/.test(word) ? inCode(word, page) : undefined
    if (!url || word.startsWith('--')) return url
    properties ??= new Set(selectors.flatMap(({ declarations }) => declarations.map(([property]) => property)))
    return properties.has(word) ? undefined : url
  }

  return { inCode, inText }
}
