import type { Preview } from '../../model/preview.ts'
import { previewOf } from '../../support/preview.ts'
import { parseColor } from '../../tokens/color.ts'

const CHANNELS = /^[\d.]+,? [\d.]+,? [\d.]+$/

/** A picture of a CSS value, whose type Sass cannot tell. */
export function cssPreview(name: string, value: string): Preview | undefined {
  if (/rgb/i.test(name) && CHANNELS.test(value)) return previewOf(name, `rgb(${value})`)
  return previewOf(name, value, parseColor(value) && 'color')
}
