import type { TokenKind } from './token.ts'

export interface TokenView {
  name: string
  href?: string
  /** Its other names, such as a variable's custom property. */
  aliases: string[]
  /** What is shown and copied. */
  value: string
  /** A length in pixels, or a warning that a font is not part of the library. */
  note?: string
  /** A line of plain text. */
  summary?: string
  /** The custom properties that draw it, safe in a `style` attribute. Absent where the value cannot be drawn. */
  style?: string
  contrast?: { text: 'white' | 'black'; onWhite: number; onBlack: number }
  /** An SVG picture, as a data URL. */
  image?: string
  /** A character of an icon font. */
  glyph?: string
}

/** Tokens of one kind, drawn side by side. */
export interface TokenPicture {
  kind: TokenKind
  /** Only on a page of Foundations, where the title is a heading. */
  id?: string
  title?: string
  tokens: TokenView[]
  /** The library's `@font-face` rules. */
  fonts?: string
}

export interface FoundationBody {
  type: 'foundation'
  /** A page of one kind has one section, without a heading. */
  sections: { heading?: { id: string; text: string }; pictures: TokenPicture[] }[]
  /** How many tokens the page has no room for. */
  omitted: number
}
