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
