import type { Entry, Item } from '../model/item.ts'
import type { Library } from '../model/library.ts'
import type { CustomProperty } from '../model/property.ts'
import type { Token } from '../model/token.ts'
import { propertiesIn } from '../sass/css-variables.ts'
import { commaSeparated, literalOf } from '../sass/term.ts'
import { scanValue } from '../sass/value.ts'
import { memoize } from '../support/memoize.ts'
import { canonicalName, declaredName, entryName } from '../support/names.ts'
import { unquoted } from '../support/quotes.ts'
import { isRootRule } from './cascade.ts'

export function tokenName({ source, path: [name = '', ...keys] }: Token): string {
  if (source === 'property') return `--${name}`
  return source === 'entry' ? entryName(name, keys) : `$${name}`
}

/** Sass prints some lists in parentheses, and code often builds a function call or an SVG picture as a string. */
function cssValue({ resolved, computed = '' }: Pick<Entry, 'resolved' | 'computed'>): string {
  const text = unquoted(computed)
  return resolved ?? (/^[\w-]+\(.*\)$|^<svg/s.test(text) ? text : computed.replace(/^\(([^()]*?),?\)$/, '$1'))
}

/** A variable as one token, or a map as one for each leaf. What Sass could not compute is left out. */
export function tokensOfVariable(item: Item): Token[] {
  const { id, name, file, heading, presenter, entries, tags } = item
  const shared = { item: id, file, heading, presenter, deprecated: tags?.deprecated }
  const leaves: Entry[] = entries ?? [{ ...item, path: [] }]
  return leaves
    .filter(({ computed }) => computed !== undefined)
    .map((leaf) => ({
      source: entries ? 'entry' : 'variable',
      path: [name, ...leaf.path],
      value: cssValue(leaf),
      description: leaf.description,
      ...shared,
    }))
}

function tokenOfProperty(property: CustomProperty): Token {
  const { name, file, heading, description, deprecated, presenter, values, registration } = property
  const [main] = values
  const value = main?.resolved ?? main?.value ?? registration?.initialValue ?? ''
  const isScoped =
    main && !isRootRule({ selectors: main.selector.split(/, (?![^()]*\))/), conditions: main.conditions ?? [] })
  return {
    source: 'property',
    path: [name.slice(2)],
    value,
    file,
    heading,
    description,
    deprecated,
    presenter,
    isScoped,
  }
}

function keyOf(owner: string | undefined, keys: string[]): string {
  return [owner, ...keys].join('\n')
}

/** The variable and keys of a value that is no more than `$blue` or `map.get($colors, 'blue')`. */
function referenceIn(written: string | undefined): { name: string; keys: string[] } | undefined {
  const [term, more] = written?.includes('$') ? scanValue(written) : []
  if (!term || more) return undefined
  if (term.type === 'variable') return { name: term.text, keys: [] }
  const [[map] = [], ...rest] = term.type === 'call' && /get$/.test(term.text) ? commaSeparated(term.terms) : []
  return map?.type === 'variable' ? { name: map.text, keys: rest.map((part) => literalOf(part) ?? '') } : undefined
}

/** The tokens of every variable and custom property that is shown, each alias with its target. */
export function listTokens({ items, properties }: Library): Token[] {
  const byId = new Map(items.map((item) => [item.id, item]))
  const tokens = new Map<string, Token>()
  const targets = new Map<Token, string>()
  // A map's own value is asked about for each of its leaves.
  const referenceOf = memoize(referenceIn)

  function targetOf({ uses = [] }: Item, written: string | undefined, keys: string[] = []): string {
    const reference = referenceOf(written)
    const isNamed = (other: Item | undefined): boolean =>
      other?.kind === 'variable' &&
      [other.name, declaredName(other)].some((name) => canonicalName(name) === canonicalName(reference?.name ?? ''))
    return reference ? keyOf(uses.find(({ id }) => isNamed(byId.get(id)))?.id, [...reference.keys, ...keys]) : ''
  }

  for (const item of items.filter(({ kind, url }) => kind === 'variable' && url)) {
    const leaves = new Map((item.entries ?? [{ ...item, path: [] }]).map((leaf) => [keyOf(item.id, leaf.path), leaf]))
    for (const token of tokensOfVariable(item)) {
      const key = keyOf(item.id, token.path.slice(1))
      const leaf = leaves.get(key)
      tokens.set(key, token)
      const inCopiedMap = item.entries && !leaf?.value && targetOf(item, item.value, leaf?.path)
      targets.set(token, targetOf(item, leaf?.value) || inCopiedMap || propertyIn(leaf?.computed) || '')
    }
  }
  for (const property of properties.filter(({ url }) => url)) {
    const token = tokenOfProperty(property)
    tokens.set(property.name, token)
    targets.set(token, propertyIn(property.values[0]?.value) ?? property.variable ?? '')
  }
  for (const [token, key] of targets) {
    const target = tokens.get(key)
    if (target?.value === token.value && !leadsTo(target, token)) token.alias = target
  }
  return [...tokens.values()]
}

/** The property that a value reads, if it does nothing else. */
function propertyIn(value = ''): string | undefined {
  const text = unquoted(value)
  return /^var\(.*\)$/s.test(text) ? propertiesIn(text)[0] : undefined
}

function leadsTo(from: Token, to: Token): boolean {
  for (let token: Token | undefined = from; token; token = token.alias) if (token === to) return true
  return false
}
