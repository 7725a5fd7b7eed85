import type { Item } from '../model/item.ts'
import type { CompiledTokens, CustomProperty, PropertyDocs, PropertyValue, WrittenProperty } from '../model/property.ts'
import type { Reading } from '../model/reading.ts'
import { hasVar } from '../sass/css-variables.ts'
import { memoize, memoizeWeakly } from '../support/memoize.ts'
import { type Declared, defaultDeclaration } from './cascade.ts'
import { feedingVariableFinder } from './feeding-variables.ts'
import type { Resolver } from './resolver.ts'

/** A property, and the files whose page could show it, best first. */
export interface PlacedProperty {
  property: CustomProperty
  files: string[]
}

interface Place {
  file: string
  line: number
}

/** A property's declarations, its default first, and their values. They follow from the CSS alone. */
const cascadeOf = memoizeWeakly((resolver: Resolver) =>
  memoize((name: string): { ordered: Declared[]; values: PropertyValue[] } => {
    const declarations = resolver.declarations.get(name) ?? []
    const main = defaultDeclaration(declarations)
    const ordered = main ? [main, ...declarations.filter((one) => one !== main)] : []
    return { ordered, values: valuesOf(ordered, resolver) }
  }),
)

/** Each custom property of the compiled CSS in its order, then those that only a `///` comment tells of. */
export function listProperties(
  reading: Reading,
  items: Item[],
  { registrations }: CompiledTokens,
  resolver: Resolver,
): PlacedProperty[] {
  const written = new Map(
    reading.files.flatMap(({ path, properties = [] }) => properties.map((one) => [`${path}:${one.line}`, one])),
  )
  const compiled = new Set<WrittenProperty | undefined>()
  const registered = new Map(registrations.map((registration) => [registration.name, registration]))
  const variableOf = feedingVariableFinder(reading, items)

  function propertyNamed(name: string): PlacedProperty {
    const { ordered, values } = cascadeOf(resolver)(name)
    const [main] = ordered
    const atRule = registered.get(name)
    const places: Place[] = atRule ? [...ordered, atRule] : ordered
    const sources = places.flatMap((place) => {
      const source = written.get(`${place.file}:${place.line}`)
      compiled.add(source)
      return source && isWrittenAs(name, source.name, place.file === main?.rule.file)
        ? { ...source, file: place.file }
        : []
    })
    // The comment on an override explains that override, unless it is marked as documentation.
    const isMain = ({ file, line }: Place): boolean => file === places[0]?.file && line === places[0].line
    const source = sources.find(({ isDocumented }) => isDocumented) ?? sources.find(isMain)
    const { file, line } = source ?? (main && placeOfRule(main)) ?? (atRule as Place)
    const variable = main && variableOf(main)?.id
    const property: CustomProperty = {
      name,
      file,
      line,
      ...(source && docsOf(source)),
      ...(name.startsWith('--_') && { access: 'private' }),
      ...(variable && { variable }),
      ...(atRule && {
        registration: { syntax: atRule.syntax, inherits: atRule.inherits, initialValue: atRule.initialValue },
      }),
      values,
    }
    return { property, files: [main?.rule.file ?? file, file] }
  }

  const names = new Set([...resolver.declarations.keys(), ...registered.keys()])
  const listed = [...names].map(propertyNamed)
  for (const { path: file, properties = [] } of reading.files) {
    for (const source of properties) {
      if (!source.isDocumented || compiled.has(source) || names.has(source.name)) continue
      names.add(source.name)
      const { name, line } = source
      listed.push({ property: { name, file, line, ...docsOf(source), values: [] }, files: [file] })
    }
  }
  return listed
}

/** A helper mixin that writes any name it is given says nothing of this one, and nor does a neighbour on the line. */
function isWrittenAs(name: string, written: string, isInOwnFile: boolean): boolean {
  const literals = written.split(/#\{.*?\}/)
  if (literals.length === 1) return written === name
  return (isInOwnFile || /\p{L}/u.test(literals.join(''))) && literals.every((literal) => name.includes(literal))
}

function placeOfRule({ file, line, rule }: Declared): Place {
  return file === rule.file || rule.line === undefined ? { file, line } : { file: rule.file, line: rule.line }
}

function docsOf(source: WrittenProperty): PropertyDocs {
  const { description, commentLine, heading, access, type, deprecated, presenter } = source
  const docs = { description, commentLine, heading, access, type, deprecated, presenter }
  return Object.fromEntries(Object.entries(docs).filter(([, value]) => value !== undefined))
}

/** A rule that repeats another's selector, conditions and value adds nothing. */
function valuesOf(declarations: Declared[], resolver: Resolver): PropertyValue[] {
  const values = new Map<string, PropertyValue>()
  for (const declaration of declarations) {
    const { value, rule } = declaration
    const selector = rule.selectors.join(', ')
    const key = `${rule.conditions} ${selector} ${value}`
    if (values.has(key)) continue
    const resolved = hasVar(value) ? resolver.declared(declaration) : undefined
    values.set(key, {
      selector,
      ...(rule.conditions.length > 0 && { conditions: rule.conditions }),
      value,
      ...(resolved !== undefined && resolved !== value && { resolved }),
    })
  }
  return [...values.values()]
}
