import { type Color, displayable, formatHex } from 'culori'
import type { Token } from '../model/token.ts'
import { unquoted } from '../support/quotes.ts'
import { parseColor } from './color.ts'
import { isLength, listOf, mayBeShorthand, parseNumber } from './values.ts'

/** A value in the Design Tokens format 2025.10. */
export interface DesignValue {
  $type: string
  $value: unknown
}

/** The format's name for each of Culori's modes, and its channels. Those in capitals are percentages there. */
const COLOR_SPACES: Partial<Record<Color['mode'], [name: string, channels: string]>> = {
  rgb: ['srgb', 'rgb'],
  lrgb: ['srgb-linear', 'rgb'],
  hsl: ['hsl', 'hSL'],
  hwb: ['hwb', 'hWB'],
  lab: ['lab', 'lab'],
  lch: ['lch', 'lch'],
  oklab: ['oklab', 'lab'],
  oklch: ['oklch', 'lch'],
  p3: ['display-p3', 'rgb'],
  a98: ['a98-rgb', 'rgb'],
  prophoto: ['prophoto-rgb', 'rgb'],
  rec2020: ['rec2020', 'rgb'],
  xyz50: ['xyz-d50', 'xyz'],
  xyz65: ['xyz-d65', 'xyz'],
}
const WEIGHTS: Partial<Record<string, number>> = { normal: 400, bold: 700 }
const LINE_STYLE = /^(?:solid|dashed|dotted|double|groove|ridge|outset|inset)$/

function color(value: string): object | undefined {
  // The format has one value for a token, and half of a `light-dark()` would be a wrong one.
  const parsed = value.startsWith('light-dark') ? undefined : parseColor(value)
  const [colorSpace, channels] = (parsed && COLOR_SPACES[parsed.mode]) ?? []
  if (!parsed || !channels) return undefined
  const isInGamut = displayable(parsed)
  if (!isInGamut && /^(?:rgb|hsl|hwb)$/.test(parsed.mode)) return undefined
  const numbers = new Map<string, unknown>(Object.entries(parsed))
  const components = [...channels].map((channel) => {
    const number = numbers.get(channel.toLowerCase())
    if (typeof number !== 'number') return 'none'
    if (channel === 'h') return rounded(((number % 360) + 360) % 360)
    return rounded(channel === channel.toLowerCase() ? number : number * 100)
  })
  return { colorSpace, components, alpha: parsed.alpha ?? 1, ...(isInGamut && { hex: formatHex(parsed) }) }
}

function rounded(number: number): number {
  return Number(number.toFixed(6))
}

function dimension(value: string): object | undefined {
  if (value === '0') return { value: 0, unit: 'px' }
  const number = parseNumber(value)
  return number?.unit === 'px' || number?.unit === 'rem' ? number : undefined
}

function shadow(value: string): object | undefined {
  const layers = listOf(value).map((parts) => {
    const [offsetX, offsetY, blur, spread] = [...parts.filter(isLength), '0', '0'].map(dimension)
    const paint = color(parts.find((part) => !isLength(part) && part !== 'inset') ?? '')
    const layer = { color: paint, offsetX, offsetY, blur, spread, ...(parts.includes('inset') && { inset: true }) }
    return Object.values(layer).includes(undefined) ? undefined : layer
  })
  if (layers.includes(undefined)) return undefined
  return layers.length === 1 ? layers[0] : layers
}

function border(value: string): object | undefined {
  const [parts = [], more] = mayBeShorthand(value) ? listOf(value) : []
  const style = parts.find((part) => LINE_STYLE.test(part))
  if (!style) return undefined
  const [width, paint] = [parts.map(dimension).find(Boolean), parts.map(color).find(Boolean)]
  return !more && parts.length === 3 && width && paint ? { color: paint, width, style } : undefined
}

function cubicBezier(value: string): number[] | undefined {
  const points = /^cubic-bezier\((.*)\)$/.exec(value)?.[1]?.split(',').map(Number)
  return points?.length === 4 && points.every(Number.isFinite) ? points : undefined
}

function typed($type: string, $value: unknown): DesignValue | undefined {
  return $value === undefined ? undefined : { $type, $value }
}

/** Gives nothing for a value that the format cannot hold, such as `1.5em`, `calc()`, a string or a boolean. */
export function designValue({ value, kind }: Token): DesignValue | undefined {
  const number = parseNumber(value)
  if (kind === 'color') return typed('color', color(value))
  if (kind === 'shadow' && value.includes(' ')) return typed('shadow', shadow(value))
  if (kind === 'fontFamily' && !value.includes('(')) {
    return typed(
      'fontFamily',
      listOf(value).map((words) => unquoted(words.join(' '))),
    )
  }
  if (kind === 'fontWeight') {
    const weight = number?.unit === '' ? number.value : WEIGHTS[value]
    if (weight && weight >= 1 && weight <= 1000) return typed('fontWeight', weight)
  }
  if (!number) return typed('cubicBezier', cubicBezier(value)) ?? typed('border', border(value))
  if (number.unit === 's' || number.unit === 'ms') return typed('duration', number)
  return number.unit === '' && !(kind && value === '0')
    ? typed('number', number.value)
    : typed('dimension', dimension(value))
}
