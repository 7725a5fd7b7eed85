import { displayable, formatHex, formatHex8 } from 'culori'
import type { Icon, Token, TokenKind } from '../../model/token.ts'
import type { TokenPicture, TokenView } from '../../model/token-view.ts'
import { isSafeInStyle } from '../../support/preview.ts'
import { unquoted } from '../../support/quotes.ts'
import { contrastOn, parseColor, textColorOn } from '../../tokens/color.ts'
import { tokenName } from '../../tokens/list.ts'
import { isLength, listOf, pixelsOf, svgIn } from '../../tokens/values.ts'
import type { PageContext } from '../context.ts'
import { summaryOf } from '../prose/markdown.ts'

/** A token to draw, then its other names. `name` is for one that the library has no row for. */
export type Drawn = [Token & { name?: string; font?: string }, ...Token[]]

const SYSTEM_FAMILY = /^(?:-apple-system|system-ui|ui-[a-z-]+|sans-serif|serif|monospace|cursive)$/
const MAX_ALIASES = 3
/** Sass prints a mixed colour with ten decimals to a channel. */
const MAX_COLOR_LENGTH = 28

function colorView(value: string): Partial<TokenView> {
  const color = parseColor(value)
  if (!color) return { style: undefined }
  const contrast = {
    text: textColorOn(color),
    onWhite: contrastOn(color, 'white'),
    onBlack: contrastOn(color, 'black'),
  }
  const hex = displayable(color) ? ((color.alpha ?? 1) < 1 ? formatHex8 : formatHex)(color) : undefined
  if (hex && value.length > MAX_COLOR_LENGTH && /^(?:rgb|hsl)/.test(value)) return { contrast, value: hex }
  return { contrast }
}

function lengthView(value: string, longest: number): Partial<TokenView> {
  const pixels = pixelsOf(value)
  if (pixels === undefined) return isLength(value) ? {} : { style: undefined }
  const note = /(?:px|^0)$/.test(value) ? undefined : `${Number(pixels.toFixed(2))}px`
  return { note, style: `--value:${value};--pixels:${Math.abs(pixels)};--longest:${longest}` }
}

function familyView({ site }: PageContext, value: string): Partial<TokenView> {
  const family = unquoted(listOf(value)[0]?.join(' ') ?? '')
  const isShown = SYSTEM_FAMILY.test(family) || site.tokens.fonts.families.has(family.toLowerCase())
  return isShown ? {} : { note: site.t('foundations.notBundled', { family }) }
}

function viewOfKind(context: PageContext, kind: TokenKind, value: string, longest: number): Partial<TokenView> {
  if (kind === 'color') return colorView(value)
  if (kind === 'fontFamily') return familyView(context, value)
  if (kind === 'icon') return { value: '', style: undefined, image: imageOf(svgIn(value)) }
  if (kind === 'ratio') return /^[\d./ ]+$/.test(value) ? { style: `--value:${value}` } : { style: undefined }
  return ['spacing', 'breakpoint', 'fontSize'].includes(kind) ? lengthView(value, longest) : {}
}

/** In an `<img>`, a picture can run no script and load nothing. */
function imageOf(svg: string | undefined): string | undefined {
  const whole = svg?.includes('xmlns=') ? svg : svg?.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"')
  return whole && `data:image/svg+xml;base64,${Buffer.from(whole).toString('base64')}`
}

/** A colour's palette is titled by its map, so its key there goes without saying. */
function aliasesOf(others: Token[], kind: TokenKind): string[] {
  const names = new Set(others.filter(({ source }) => kind !== 'color' || source !== 'entry').map(tokenName))
  return names.size > MAX_ALIASES + 1
    ? [...[...names].slice(0, MAX_ALIASES), `+${names.size - MAX_ALIASES}`]
    : [...names]
}

function hrefOf({ site, href }: PageContext, token: Token | undefined): string | undefined {
  const url = token && site.tokens.urlOf(token)
  return url && href(url)
}

export function tokenPicture(context: PageContext, kind: TokenKind, steps: Drawn[], title?: string): TokenPicture {
  const longest = steps.reduce((most, [{ value }]) => Math.max(most, Math.abs(pixelsOf(value) ?? 0)), 1)
  const tokens = steps.map(([token, ...others]): TokenView => {
    const { value, font } = token
    return {
      name: token.name ?? tokenName(token),
      href: hrefOf(context, token),
      aliases: aliasesOf(others, kind),
      value,
      summary: summaryOf([token, ...others].find(({ description }) => description)?.description),
      style: isSafeInStyle(value) ? [`--value:${value}`, font].filter(Boolean).join(';') : undefined,
      ...viewOfKind(context, kind, value, longest),
    }
  })
  return { kind, title, tokens, fonts: kind === 'fontFamily' ? fontsHref(context) : undefined }
}

export function iconPicture(context: PageContext, icons: Icon[], title?: string): TokenPicture {
  const tokens = icons.map(({ name, token, svg, glyph }): TokenView => {
    const url = context.site.targets.classes.get(name.slice(1))
    const font = glyph && `"${glyph.family}" ${glyph.weight ?? ''}`
    const style = font && isSafeInStyle(font) ? `--value:"${glyph.family}";--weight:${glyph.weight ?? 400}` : undefined
    const href = hrefOf(context, token) ?? (url && context.href(url))
    return { name, href, aliases: [], value: '', image: imageOf(svg), glyph: glyph?.text, style }
  })
  return { kind: 'icon', title, tokens, fonts: icons.some(({ glyph }) => glyph) ? fontsHref(context) : undefined }
}

function fontsHref({ site, href }: PageContext): string | undefined {
  const { stylesheet } = site.tokens.fonts
  return stylesheet && href(stylesheet.path)
}
