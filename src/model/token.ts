export type TokenKind =
  | 'color'
  | 'fontFamily'
  | 'fontSize'
  | 'fontWeight'
  | 'lineHeight'
  | 'spacing'
  | 'breakpoint'
  | 'radius'
  | 'shadow'
  | 'ratio'
  | 'icon'

/** How Storybook's `@presenter` asks for a token to be drawn. `auto` leaves it to the value. */
export type Presenter = TokenKind | 'auto'

/** A named value: a variable, a map's leaf, or a custom property's default. */
export interface Token {
  source: 'variable' | 'entry' | 'property'
  /** The variable's or the property's name without `$` or `--`, then a leaf's keys. */
  path: string[]
  /** As CSS would have it, with each `var()` followed. */
  value: string
  /** The id of the variable that is or holds it. */
  item?: string
  file: string
  heading?: string
  /** Markdown. */
  description?: string
  deprecated?: string
  presenter?: Presenter
  /** Whether it is a custom property that a component's rule declares, and not the root element. */
  isScoped?: boolean
  /** The token whose value it takes unchanged. */
  alias?: Token
  kind?: TokenKind
}

/** Tokens of one kind that belong together, such as the shades of one hue. */
export interface Scale {
  kind: TokenKind
  /** A palette's. Absent for the colours that belong to no other. */
  title?: string
  /** Each step is a token, then the others that stand for the same value. */
  steps: [Token, ...Token[]][]
}

/** An SVG picture, or a character of an icon font. */
export interface Icon {
  /** A class or selector, for an icon that no token holds. */
  name: string
  token?: Token
  svg?: string
  glyph?: { text: string; family: string; weight?: string }
}

/** One of Herman's tags, which draw a map where it is documented. */
export interface PreviewTag {
  name: 'colors' | 'sizes' | 'ratios' | 'font' | 'icons'
  /** The name of the map, or the folder of `@icons`. */
  key?: string
  /** What `@sizes` has in braces. */
  style?: string
  /** What `@font` has in parentheses. */
  variants?: string[]
  line: number
}
