import { parse, type Root } from 'postcss'

/** Gives nothing where interpolation has let Sass write text that is not CSS. */
export function parsed(css: string): Root | undefined {
  try {
    return parse(css, { map: false })
  } catch {
    return undefined
  }
}
