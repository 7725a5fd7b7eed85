import type { Item, KeyDescription } from '../model/item.ts'
import type { ContentPage } from '../model/reading.ts'
import { canonicalName, declaredName, slug } from '../support/names.ts'
import { loadName } from './paths.ts'

/** Gives variables and their entries one description each. Front matter comes before `@prop`, and that before comments. */
export function mergeDescriptions(items: Item[], content: ContentPage[]): void {
  const variables = new Map<string, Item[]>()
  for (const item of items) {
    if (item.kind !== 'variable') continue
    for (const name of new Set([item.name, declaredName(item)].map(canonicalName))) {
      variables.set(name, (variables.get(name) ?? []).concat(item))
    }
    for (const prop of item.tags?.props ?? []) {
      prop.path = pathIn(item, prop.path)
      if (prop.description) describeKey(item, { path: prop.path, description: prop.description })
    }
  }
  for (const page of content) {
    for (const variable of page.frontMatter.variables ?? []) {
      for (const item of variablesOfPage(page, variables.get(canonicalName(variable.name)) ?? [])) {
        variable.path = pathIn(item, variable.path)
        if (variable.path.length > 0) describeKey(item, { path: variable.path, description: variable.description })
        else item.description = variable.description
      }
    }
  }
  for (const item of items) describeEntries(item)
}

/** Of variables that share a name, a page means that of its own component, if that has one. */
function variablesOfPage(page: ContentPage, candidates: Item[]): Item[] {
  const component = slug(page.frontMatter.component ?? page.slug)
  const own = candidates.filter(({ file }) => `-${slug(loadName(file))}-`.includes(`-${component}-`))
  return own.length > 0 ? own : candidates
}

/** A dotted path may start with the map's own name, and a key may hold a dot. */
function pathIn(item: Item, path: string[]): string[] {
  const [first = '', ...rest] = path
  const isOwnName = rest.length > 0 && canonicalName(first.replace(/^\$/, '')) === canonicalName(declaredName(item))
  for (const dotted of [path, ...(isOwnName ? [rest] : [])].map((keys) => keys.join('.'))) {
    for (const entry of item.entries ?? []) {
      const length = entry.path.findIndex((_, index) => entry.path.slice(0, index + 1).join('.') === dotted) + 1
      if (length > 0) return entry.path.slice(0, length)
    }
  }
  return isOwnName ? rest : path
}

function describeKey(item: Item, description: KeyDescription): void {
  item.keyDescriptions ??= []
  item.keyDescriptions.push(description)
}

function describeEntries(item: Item): void {
  if (!item.keyDescriptions) return
  const latest = new Map(item.keyDescriptions.map((each) => [JSON.stringify(each.path), each]))
  item.keyDescriptions = [...latest.values()]
  for (const entry of item.entries ?? []) entry.description = latest.get(JSON.stringify(entry.path))?.description
}
