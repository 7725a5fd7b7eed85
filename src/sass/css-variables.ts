import parseValue, { type FunctionNode, type Node } from 'postcss-value-parser'
import { memoizeWeakly } from '../support/memoize.ts'

export interface PropertyReference {
  name: string
  hasFallback: boolean
}

/** Most values that read a custom property do nothing else, and need no parser. */
const LONE_VAR = /^var\((--[\w-]+)\)$/

function isVar(node: Node): node is FunctionNode {
  return node.type === 'function' && node.value.toLowerCase() === 'var'
}

export function hasVar(value: string): boolean {
  return /var\(/i.test(value)
}

/** Each `var()` of a CSS value, those in fallbacks too. Strings hold none. */
export function propertyReferences(value: string): PropertyReference[] {
  const name = LONE_VAR.exec(value)?.[1]
  if (name) return [{ name, hasFallback: false }]
  const references: PropertyReference[] = []
  if (!hasVar(value)) return references
  parseValue(value).walk((node) => {
    if (isVar(node) && node.nodes[0]) references.push({ name: node.nodes[0].value, hasFallback: node.nodes.length > 1 })
  })
  return references
}

export function propertiesIn(value: string): string[] {
  return propertyReferences(value).map(({ name }) => name)
}

/** The custom properties that a rule's values read. The selectors of one rule share their declarations. */
export const propertiesRead = memoizeWeakly((declarations: [property: string, value: string][]): string[] =>
  declarations.flatMap(([, value]) => propertiesIn(value)),
)

/** Replaces each `var()` with the property's value or else the fallback. Gives nothing if one has neither. */
export function substituteProperties(value: string, lookUp: (name: string) => string | undefined): string | undefined {
  const name = LONE_VAR.exec(value)?.[1]
  if (name) return lookUp(name)
  if (!hasVar(value)) return value
  let isValid = true
  const print = (nodes: Node[]): string => parseValue.stringify(nodes, replace).trim()

  function replace(node: Node): string | undefined {
    if (!isVar(node)) return undefined
    const [property, comma, ...fallback] = node.nodes
    const found = (property && lookUp(property.value)) ?? (comma && print(fallback))
    if (found === undefined) isValid = false
    return found ?? ''
  }

  const result = print(parseValue(value).nodes)
  return isValid ? result : undefined
}
