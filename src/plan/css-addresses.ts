import parseValue, { type Node } from 'postcss-value-parser'

/** A place in a stylesheet that makes a browser fetch something. */
interface CssAddress {
  /** As written, without quotes. */
  address: string
  /** The property that it is a value of, or `@import`. */
  property: string
  /** The text to replace: the `url()`, the string, or the whole `@import` rule. */
  start: number
  end: number
}

const COMMENT = /\/\*[\s\S]*?\*\//
const STRING = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"|'[^'\\]*(?:\\[\s\S][^'\\]*)*'/
const BARE_BRACKETS = /\([^()"']*\)/
/** A comment, or else a declaration, selector or at-rule up to its end. Parsing only those that fetch saves time. */
const STATEMENT = new RegExp(
  String.raw`${COMMENT.source}|(?=[^\s;{}])(?:[^;{}"'(\\/]+|${STRING.source}|${BARE_BRACKETS.source}|${COMMENT.source}|\\[\s\S]|[(/])+;?`,
  'g',
)
const FETCHES = /url\(|image-set\(|@import/i

/** The `url()` nodes among `nodes`, and the strings where they stand for one. */
function addressNodes(nodes: Node[], takesStrings: boolean): Node[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'function') return node.type === 'string' && takesStrings ? node : []
    return /^url$/i.test(node.value) ? node : addressNodes(node.nodes, /image-set$/i.test(node.value))
  })
}

/** Every address of a stylesheet but data URIs and fragments. Comments and plain strings hold none. */
export function cssAddresses(css: string): CssAddress[] {
  if (!FETCHES.test(css)) return []
  const found: CssAddress[] = []
  for (const { 0: statement, index } of css.matchAll(STATEMENT)) {
    if (!FETCHES.test(statement)) continue
    const property = /^[@\w-]*/.exec(statement)?.[0].toLowerCase() ?? ''
    const isImport = property === '@import'
    if (property.startsWith('@') && !isImport) continue
    const nodes = addressNodes(parseValue(statement).nodes, isImport)
    for (const node of isImport ? nodes.slice(0, 1) : nodes) {
      const address = node.type === 'function' ? node.nodes[0]?.value : node.value
      const [start, end] = isImport ? [0, statement.length] : [node.sourceIndex, node.sourceEndIndex]
      if (address && (isImport || !/^(data:|#)/i.test(address))) {
        found.push({ address, property, start: index + start, end: index + end })
      }
    }
  }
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
