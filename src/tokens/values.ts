import parseValue from 'postcss-value-parser'

const PIXELS: Partial<Record<string, number>> = { px: 1, rem: 16, em: 16, pt: 4 / 3 }
const LENGTH_UNIT = /^(?:px|r?em|pt|%|ch|ex|r?lh|[sld]?v(?:w|h|i|b|min|max))$/
const LONGEST_SHORTHAND = 5000

export function parseNumber(value: string): { value: number; unit: string } | undefined {
  const parsed = parseValue.unit(value)
  return parsed && /^(?:[a-z]*|%)$/.test(parsed.unit) ? { value: Number(parsed.number), unit: parsed.unit } : undefined
}

/** A plain length, a zero, or a calculation with a length in it. */
export function isLength(value: string): boolean {
  const number = parseNumber(value)
  if (number) return LENGTH_UNIT.test(number.unit) || value === '0'
  return /^(?:calc|clamp|min|max)\(.*\d(?:px|r?em|vw).*\)$/.test(value) && listOf(value)[0]?.length === 1
}

/** At a browser's default font size. */
export function pixelsOf(value: string): number | undefined {
  const number = parseNumber(value)
  const factor = number && (number.value === 0 ? 1 : PIXELS[number.unit])
  return number && factor ? number.value * factor : undefined
}

/** Whether a value may be a shorthand, such as a border or a shadow. A map of maps that Sass prints can be megabytes. */
export function mayBeShorthand(value: string): boolean {
  return value.length <= LONGEST_SHORTHAND && value.includes(' ')
}

/** The parts between a value's commas, each cut at its spaces. */
export function listOf(value: string): string[][] {
  const parts: string[][] = [[]]
  for (const node of parseValue(value).nodes) {
    if (node.type === 'div' && node.value === ',') parts.push([])
    else if (node.type !== 'space' && node.type !== 'comment') parts.at(-1)?.push(parseValue.stringify(node))
  }
  return parts
}

/** The markup of a value that is an SVG picture or has one as a data URL. */
export function svgIn(value: string): string | undefined {
  if (value.startsWith('<svg')) return value
  if (!value.includes('data:image/svg+xml')) return undefined
  const [, quote, header = '', data = ''] =
    /(["']?)data:image\/svg\+xml([^,]*),(.*?)(?<!\\)\1(?:\)(?=\s|,|$)|$)/s.exec(value) ?? []
  if (quote === undefined) return undefined
  const svg = header.includes('base64') ? Buffer.from(data, 'base64').toString() : percentDecoded(data)
  return svg.includes('<svg') ? svg.replace(/\\(["'])/g, '$1') : undefined
}

/** Such URLs are often encoded only in part, and have a bare `%` in their lengths. */
function percentDecoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString())
}
