import type { Item } from '../../model/item.ts'
import type { Block } from '../../model/page.ts'
import type { PreviewTag, Token, TokenKind } from '../../model/token.ts'
import type { TokenPicture } from '../../model/token-view.ts'
import { groupBy } from '../../support/group-by.ts'
import { pageOf } from '../../support/links.ts'
import { unquoted } from '../../support/quotes.ts'
import { tokensOfVariable } from '../../tokens/list.ts'
import type { PageContext } from '../context.ts'
import { fontMapOf, taggedVariable, weightAndStyle } from './font-maps.ts'
import { type Drawn, iconPicture, tokenPicture } from './views.ts'

function asBlocks(pictures: TokenPicture[]): Block[] {
  return pictures.filter(({ tokens }) => tokens.length > 0).map((picture) => ({ type: 'tokens', picture }))
}

/** The tokens that one of Herman's tags means, each named by its keys. */
function tokensFor({ site }: PageContext, item: Item, tag: PreviewTag): Drawn[0][] {
  const { name, key = item.name } = tag
  const variables = site.library.items.filter(({ kind }) => kind === 'variable')
  const source = taggedVariable(variables, item, tag)
  const own = source ? tokensOfVariable(source) : []
  // Herman's own mixin collects the maps in one, by type and key, with the values that the library's functions give.
  const isExported = ({ path }: { path: string[] }): boolean => path[1] === key && path[0] === name.replace(/s?$/, 's')
  const exports = variables.find(({ entries }) => entries?.some(isExported))
  const exported = (exports ? tokensOfVariable(exports) : [])
    .filter(({ path }) => isExported({ path: path.slice(1) }))
    .map((token) => ({ ...token, item: source?.id, path: [source?.name ?? key, ...token.path.slice(3)] }))
  return (exported.length > 0 ? exported : own).map((token) => ({
    ...token,
    name: token.path.slice(1).join(' ') || undefined,
  }))
}

/** A plain list of families will do as well as a font map. */
function fontSamples(tokens: Token[], tag: PreviewTag): Drawn[] {
  const [first] = tokens
  const { family, stack, files } = fontMapOf(tokens)
  if (!first || !(family || first.source === 'variable')) return tokens.map((token) => [token])
  const value = family ? [family, stack].filter(Boolean).join(', ') : first.value
  const variants = tag.variants?.length ? tag.variants : files.map(({ variant }) => variant)
  return (variants.length > 0 ? variants : ['']).map((variant) => {
    const { weight, style } = weightAndStyle(variant)
    const font = `--weight:${weight};--slant:${style}`
    const name = `${family ? unquoted(family) : `$${first.path[0]}`} ${variant}`.trim()
    return [{ ...first, path: first.path.slice(0, 1), description: undefined, name, value, font }]
  })
}

function kindFor({ name, style = 'text' }: PreviewTag): TokenKind {
  if (name === 'sizes') return style === 'text' ? 'fontSize' : style === 'ruler-large' ? 'breakpoint' : 'spacing'
  return name === 'ratios' ? 'ratio' : 'color'
}

function hermanPicture(context: PageContext, item: Item, tag: PreviewTag): TokenPicture {
  if (tag.name === 'icons') return iconPicture(context, context.site.tokens.iconFolders.byTag.get(tag) ?? [])
  const tokens = tokensFor(context, item, tag)
  if (tag.name === 'font') return tokenPicture(context, 'fontFamily', fontSamples(tokens, tag))
  const steps = tokens.map((token): Drawn => [{ ...token, value: unquoted(token.value) }])
  const picture = tokenPicture(context, kindFor(tag), steps)
  if (tag.style !== 'output-only') return picture
  return { ...picture, tokens: picture.tokens.map((token) => ({ ...token, style: undefined })) }
}

/** What an item's comment asks to have drawn: by Herman's tags, or by KSS's `Colors:`. */
export function taggedPictures(context: PageContext, item: Item): Block[] {
  const { colors = [], tags, file } = item
  const listed = colors.map(({ name, value, description }): Drawn => {
    return [{ source: 'variable', path: [], name: name ?? value, value, description, file }]
  })
  const herman = (tags?.previews ?? []).map((tag) => hermanPicture(context, item, tag))
  return asBlocks([...herman, tokenPicture(context, 'color', listed)])
}

/** A picture for each of Storybook's `@tokens` categories on the page, and for each kind of value in it. */
export function categoryPictures(context: PageContext): Block[] {
  const { presented, urlOf } = context.site.tokens
  const here = presented.filter((token) => pageOf(urlOf(token) ?? '') === context.url)
  const pictures = [...groupBy(here, ({ heading = '' }) => heading)].flatMap(([title, members]) =>
    [...groupBy(members, ({ kind }) => kind)].map(([kind, ofKind], index) => {
      const steps = ofKind.map((token): Drawn => [token])
      return tokenPicture(context, kind, steps, (index === 0 && title) || undefined)
    }),
  )
  return asBlocks(pictures)
}
