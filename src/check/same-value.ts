import parseValue, { type Node } from 'postcss-value-parser'

const PROSE_WORD = /^(?:an?|the|of|from|if|see|same|as|by|for|is|default|value|map|list|empty|optional|required|->|=>)$/

/** A value without what Sass ignores or readers take for the same: quotes, spaces, `.5` and `0.5`, `#FFF` and `#fff`. */
export function normalValue(text: string): string {
  const code = text
    .trim()
    .replace(/^`(.*)`$|\s*(?:!default|;)$/gs, '$1')
    .replace(/(?:^|\s)\/\/.*/g, '')
    // Docs write `$tags('tone')` for the look-up.
    .replace(/\bmap[.-]get\(\s*([\w.-]*\$[\w-]+)\s*,/g, '$1(')
  const { nodes } = parseValue(code)
  const [only] = nodes
  const bracketed = nodes.length === 1 && only?.type === 'function' && only.value === '' && only.nodes.length > 0
  return normalNodes(bracketed ? only.nodes : nodes)
}

function normalNodes(nodes: Node[]): string {
  return nodes
    .map(normalNode)
    .join('')
    .replace(/ ?([,:*/+]) ?/g, '$1')
    .replace(/,$/, '')
    .trim()
}

function normalNode(node: Node): string {
  if (node.type === 'space') return ' '
  if (node.type === 'comment') return ''
  if (node.type === 'function') return `${normalWord(node.value)}(${normalNodes(node.nodes)})`
  return node.type === 'word' ? normalWord(node.value) : node.value
}

function normalWord(word: string): string {
  const number = parseValue.unit(word)
  if (number) return Number(number.number) === 0 ? '0' : `${Number(number.number)}${number.unit}`
  return word
    .toLowerCase()
    .replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3')
    .replace(/^[\w-]+\./, '')
    .replaceAll('_', '-')
}

/** Whether a documented default is words about the value, such as "$notices map", and not a value. */
export function isProse(documented: string, actual: string): boolean {
  if (/\.\.\.|…/.test(documented)) return true
  const words = topLevel(documented)
  if (words.some((word) => word.type === 'word' && PROSE_WORD.test(word.value.toLowerCase()))) return true
  const plain = words.filter((word) => word.type === 'word' && /^\p{L}+$/u.test(word.value))
  const measured = words.some((word) => word.type === 'word' && parseValue.unit(word.value))
  return words.length > 1 && plain.length > 0 && !measured && topLevel(actual).length === 1
}

function topLevel(value: string): Node[] {
  return parseValue(value).nodes.filter((node) => node.type !== 'space' && node.type !== 'div')
}
