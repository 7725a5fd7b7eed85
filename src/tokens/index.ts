import type { Evaluation } from '../model/evaluation.ts'
import type { Item } from '../model/item.ts'
import type { Options } from '../model/options.ts'
import type { Outline } from '../model/outline.ts'
import type { CompiledTokens, CustomProperty } from '../model/property.ts'
import type { Reading } from '../model/reading.ts'
import { hasVar } from '../sass/css-variables.ts'
import { propertyFragment } from '../support/links.ts'
import { claimName } from '../support/names.ts'
import { unquoted } from '../support/quotes.ts'
import { listProperties, type PlacedProperty } from './properties.ts'
import { type Resolver, resolverOf } from './resolver.ts'

const NO_TOKENS: CompiledTokens = { rules: [], registrations: [], undeclared: [], fontFaces: [] }

/** Gives the library its custom properties, and each variable that holds a `var()` what that comes to. */
export function withProperties(
  evaluation: Evaluation,
  reading: Reading,
  outline: Outline,
  options: Options,
): Evaluation {
  const { library, tokens = NO_TOKENS } = evaluation
  const resolver = resolverOf(tokens)
  const properties = withUrls(listProperties(reading, library.items, tokens, resolver), outline, options)
  const items = library.items.map((item) => withResolvedValues(item, resolver))
  return { ...evaluation, library: { ...library, items, properties } }
}

function withUrls(placed: PlacedProperty[], { fileUrls }: Outline, { access }: Options): CustomProperty[] {
  const taken = new Set<string>()
  return placed.map(({ property, files }) => {
    const page = files.map((file) => fileUrls[file]).find(Boolean)
    if (!page || !access.includes(property.access ?? 'public')) return property
    return { ...property, url: claimName(`${page}#${propertyFragment(property.name)}`, taken) }
  })
}

function withResolvedValues(item: Item, resolver: Resolver): Item {
  function withResolved<Value extends { computed?: string }>(one: Value): Value {
    // Sass code often builds a `var()` as a quoted string, which loses its quotes in the CSS.
    const text = unquoted(one.computed ?? '')
    const resolved = hasVar(text) ? resolver.value(text) : undefined
    return resolved === undefined || resolved === text ? one : { ...one, resolved }
  }
  return item.entries ? { ...item, entries: item.entries.map(withResolved) } : withResolved(item)
}
