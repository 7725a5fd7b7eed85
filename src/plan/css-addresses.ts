import parseValue, { type Node } from 'postcss-value-parser'

/** A place in a stylesheet that makes a browser fetch something. */
export interface CssAddress {
  /** As written, without quotes. */
  address: string
  /** The property that it is a value of, or `@import`. */
  property: string
  /** The text to replace: the `url()`, the string, or the whole `@import` rule. */
  start: number
  end: number
}

function addressOf(node: Node | undefined): string | undefined {
  if (node?.type === 'string') return node.value
  return node?.type === 'function' && /^url$/i.test(node.value) ? node.nodes[0]?.value : undefined
}

/** Every address of a stylesheet but data URIs and fragments. Comments and plain strings hold none. */
export function cssAddresses(css: string): CssAddress[] {
  if (!/url\(|image-set\(|@import/i.test(css)) return []
  const found: CssAddress[] = []
  let property = ''
  let skipUntil = 0
  const add = (address: string | undefined, start: number, end: number): void => {
    if (address && !/^(data:|#)/i.test(address)) found.push({ address, property, start, end })
  }
  const visit = (nodes: Node[], takesStrings: boolean): void => {
    for (const [index, node] of nodes.entries()) {
      if (node.sourceEndIndex <= skipUntil) continue
      const next = nodes[index + 1]
      const atRule = node.type === 'word' && /@(import|namespace)$/i.exec(node.value)?.[0].toLowerCase()
      if (atRule) {
        const target = next?.type === 'space' ? nodes[index + 2] : next
        const semicolon = css.indexOf(';', target?.sourceEndIndex ?? node.sourceEndIndex)
        skipUntil = semicolon < 0 ? css.length : semicolon + 1
        property = atRule
        if (atRule === '@import') add(addressOf(target), node.sourceEndIndex - atRule.length, skipUntil)
      } else if (node.type === 'word' && next?.value === ':') property = node.value.toLowerCase()
      else if (node.type === 'function' && !/^url$/i.test(node.value)) visit(node.nodes, /image-set$/i.test(node.value))
      else if (node.type === 'function' || takesStrings) add(addressOf(node), node.sourceIndex, node.sourceEndIndex)
    }
  }
  visit(parseValue(css).nodes, false)
  return found
}

/** Points each address that `urlMap` has at its replacement, and drops `@import` rules. It runs in browsers too. */
export function applyUrlMap(css: string, urlMap: Record<string, string>, addresses = cssAddresses(css)): string {
  let result = ''
  let copied = 0
  for (const { address, property, start, end } of addresses) {
    if (property !== '@import' && !Object.hasOwn(urlMap, address)) continue
    result += css.slice(copied, start) + (property === '@import' ? '' : `url("${urlMap[address]}")`)
    copied = end
  }
  return result + css.slice(copied)
}
