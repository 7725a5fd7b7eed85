import type { Preview } from '../model/preview.ts'

const COLOR = /#[\da-f]{3,8}\b|\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([\w\s.,%/-]*\)/i
const LENGTH = /^\d*\.?\d+(?:px|r?em|pt|ch)$/
const GENERIC_FONT = /(?:^|[\s,])(?:sans-serif|serif|monospace|system-ui|cursive)(?:$|,)/
const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark)\(.*\)$/i
const INNERMOST_CALL =
  /\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|calc|min|max)\((?:[\w\s.,%#+-]|[*/](?![*/]))*\)/gi
const MAX_VALUE_LENGTH = 400

/** Whether a value can neither end its declaration nor fetch anything. */
export function isSafeInStyle(value: string): boolean {
  const rest = value.replace(INNERMOST_CALL, '0')
  if (rest !== value) return isSafeInStyle(rest)
  return /^[\w\s.,%#-]*$/.test(rest.replace(/"[\w .-]*"|'[\w .-]*'/g, ''))
}

function choose(name: string, value: string, type: string | undefined): Preview | undefined {
  const color = COLOR.exec(value)?.[0]
  if (type === 'color' || color === value || COLOR_FUNCTION.test(value)) return { kind: 'color', value }
  if (/shadow/i.test(name) && /\d\S* -?\.?\d/.test(value)) return { kind: 'shadow', value }
  if (color) return { kind: 'color', value: color }
  if (GENERIC_FONT.test(value)) return { kind: 'font', value }
  if (/radius/i.test(name) && (LENGTH.test(value) || /^\d+%$/.test(value))) return { kind: 'radius', value }
  return LENGTH.test(value) && Number.parseFloat(value) > 0 ? { kind: 'length', value } : undefined
}

/** A picture of a value, where one helps. The name tells a radius from any other length. */
export function previewOf(name: string, value: string, type?: string): Preview | undefined {
  const preview = value.length <= MAX_VALUE_LENGTH && type !== 'map' ? choose(name, value, type) : undefined
  return preview && isSafeInStyle(preview.value) ? preview : undefined
}
