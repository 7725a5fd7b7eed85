import { formatHex, formatHex8, parse as parseColor } from 'culori'
import parseValue from 'postcss-value-parser'

/** The notations whose colours all fit in a hex code. Any other is compared as it is written. */
const SRGB_FUNCTION = /^(rgba?|hsla?|hwb)$/i

function hexOf(text: string): string | undefined {
  // culori also takes a hex code without its `#`, which a number such as 100 would pass for.
  const color = /^[\da-f]+$/i.test(text) ? undefined : parseColor(text.toLowerCase())
  return color && formatHex8(color)
}

function spell(nodes: parseValue.Node[]): string {
  return parseValue.stringify(nodes, (node) => {
    if (node.type === 'space') return ' '
    if (node.type === 'div') return node.value
    if (node.type === 'string') return `"${node.value}"`
    if (node.type === 'word') return hexOf(node.value) ?? node.value.replace(/^(-?)0(?=\.\d)/, '$1')
    if (node.type !== 'function') return undefined
    const hex = SRGB_FUNCTION.test(node.value) ? hexOf(parseValue.stringify(node)) : undefined
    return hex ?? `${node.value}(${spell(node.nodes)})`
  })
}

/** One spelling for a computed value: Sass prints `white`, `#FFF` and `rgb(255, 255, 255)` as they were written. */
export function canonicalValue(value: string): string {
  return spell(parseValue(value.trim()).nodes)
}

/** Sass prints a mixed colour with a dozen decimals, which tell a reader less than its hex code. */
export function withShortColors(value: string): string {
  return value.replace(/\brgb\([^()]*\.\d{4}[^()]*\)/g, (color) => formatHex(color) ?? color)
}

export function isSameValue(before: string, after: string): boolean {
  return before === after || canonicalValue(before) === canonicalValue(after)
}
