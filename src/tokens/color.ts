import { blend, type Color, parse, wcagContrast } from 'culori'
import { memoizeBounded } from '../support/memoize.ts'

const LIGHT_DARK = /^light-dark\(\s*((?:[^(),]|\([^()]*\))+),/

const parsed = memoizeBounded((text): Color | undefined => {
  try {
    return parse(text)
  } catch {
    // Its tokenizer throws on some values that are no colour.
    return undefined
  }
})

/** The colour that a CSS value is. Of `light-dark()`, that of the light scheme. */
export function parseColor(value: string): Color | undefined {
  const text = (LIGHT_DARK.exec(value)?.[1] ?? value).trim().toLowerCase()
  // Culori takes hexadecimal digits without their `#`, which would make a colour of the weight 700. It is also slow to refuse.
  if (!/^(#[\da-f]+|(?![a-f]+$)[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\(.*\))$/s.test(text)) return undefined
  return parsed(text)
}

/** The WCAG 2 ratio of a colour over a background, rounded down to a tenth so that it never overstates. */
export function contrastOn(color: Color, background: 'white' | 'black'): number {
  return Math.floor(wcagContrast(blend([background, color]), background) * 10 + 1e-9) / 10
}

/** Whichever reads better on the colour, once that is laid over white. */
export function textColorOn(color: Color): 'white' | 'black' {
  const opaque = blend(['white', color])
  return wcagContrast(opaque, 'white') > wcagContrast(opaque, 'black') ? 'white' : 'black'
}
