import parseValue, { type Node } from 'postcss-value-parser'

/** A URL that a stylesheet makes the browser load. */
interface CssUrl {
  /** As written, without quotes. */
  url: string
  /** The property that it is a value of, or `@import`. */
  property: string
  /** The text to replace: the `url()`, the string, or the whole `@import` rule. */
  start: number
  end: number
}

/** Loads at once and shows nothing. */
export const EMPTY_URL = 'data:,'

const MAY_FETCH = /url\(|image-set\(|@import/i
/** A statement, up to the `;`, `{` or `}` that no comment, string or `url()` holds. */
const STATEMENT =
  /(?:url\([^"')]*\)|[^;{}"'/\\u]+|\/\*[\s\S]*?\*\/|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|\\.|[^;{}])*[;{}]?/gis

/** The URLs in CSS that cost a request: all but data URIs and fragments. */
export function cssUrls(css: string): CssUrl[] {
  return allCssUrls(css).filter(({ url, property }) => property === '@import' || !/^(data:|#)/i.test(url))
}

/** Every URL in CSS, or in the declarations of a `style` attribute. Comments and plain strings hold none. */
export function allCssUrls(css: string): CssUrl[] {
  const urls: CssUrl[] = []
  // Few statements have a URL, and the parser is slow.
  for (const { 0: text, index } of MAY_FETCH.test(css) ? css.matchAll(STATEMENT) : []) {
    if (!MAY_FETCH.test(text)) continue
    urls.push(...urlsOfStatement(text).map((url) => ({ ...url, start: url.start + index, end: url.end + index })))
  }
  return urls
}

function urlsOfStatement(css: string): CssUrl[] {
  const urls: CssUrl[] = []
  let statement: { property: string; start: number; imported?: CssUrl } | undefined
  for (const node of parseValue(css).nodes) {
    // The parser knows values only, so it leaves the `;`, `{` and `}` between statements inside its words.
    const pieces = node.type === 'word' || node.type === 'function' ? node.value.matchAll(/[;{}]|[^;{}]+/g) : []
    for (const { 0: piece, index } of pieces) {
      if (';{}'.includes(piece)) {
        if (statement?.imported) statement.imported.end = node.sourceIndex + index + 1
        statement = undefined
      } else statement ??= { property: piece.toLowerCase(), start: node.sourceIndex + index }
    }
    if (!statement) continue
    const { property, start } = statement
    for (const found of urlNodes([node], property === '@import')) {
      const url = found.type === 'function' ? found.nodes[0]?.value : found.value
      if (url && property === '@import' && !statement.imported) {
        statement.imported = { url, property, start, end: css.length }
        urls.push(statement.imported)
      } else if (url && !property.startsWith('@')) {
        urls.push({ url, property, start: found.sourceIndex, end: found.sourceEndIndex })
      }
    }
  }
  return urls
}

/** The `url()` nodes among `nodes`, and the strings where they stand for one. */
function urlNodes(nodes: Node[], takesStrings: boolean): Node[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'function') return node.type === 'string' && takesStrings ? node : []
    return /^url$/i.test(node.value) ? node : urlNodes(node.nodes, /image-set$/i.test(node.value))
  })
}

/** Writes what `replacement` gives in the place of each `url()` or `@import` rule, or keeps it for `undefined`. */
export function replaceUrls(
  css: string,
  replacement: (url: CssUrl) => string | undefined,
  urls = cssUrls(css),
): string {
  let result = ''
  let copied = 0
  for (const url of urls) {
    result += css.slice(copied, url.start) + (replacement(url) ?? css.slice(url.start, url.end))
    copied = url.end
  }
  return result + css.slice(copied)
}

/** The `url()` or `@import` rule as it is written, with another address. */
export function pointedAt(address: string, { url, start, end }: CssUrl, css: string): string {
  return css.slice(start, end).replace(url, () => address)
}

/** Points each URL that `urlMap` has at its replacement, and drops `@import` rules. */
export function applyUrlMap(css: string, urlMap: Record<string, string>, urls = cssUrls(css)): string {
  const mapped = ({ url, property }: CssUrl): string | undefined => {
    if (property === '@import') return ''
    return Object.hasOwn(urlMap, url) ? `url("${urlMap[url]}")` : undefined
  }
  return replaceUrls(css, mapped, urls)
}

/** CSS that asks for no file. */
export function withoutRequests(css: string): string {
  return replaceUrls(css, ({ property }) => (property === '@import' ? '' : `url(${EMPTY_URL})`))
}
