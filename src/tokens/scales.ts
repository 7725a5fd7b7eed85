import type { Scale, Token, TokenKind } from '../model/token.ts'
import { compareBy } from '../support/compare-by.ts'
import { groupBy } from '../support/group-by.ts'
import { findPalettes, MIN_STEPS, type Step } from './palettes.ts'
import type { Subjects } from './subjects.ts'
import { pixelsOf } from './values.ts'

/** A token of these kinds is the library's own under any name that is not a component's. */
const FREELY_NAMED: TokenKind[] = ['color', 'fontFamily', 'breakpoint', 'shadow']

/** The library's own scales: its palettes, and one scale of each other kind. */
export function findScales(tokens: Token[], subjects: Subjects): Scale[] {
  const usable = tokens.filter(({ kind, value, isScoped, deprecated, presenter }) => {
    return kind && kind !== 'icon' && value !== 'transparent' && (!isScoped || presenter) && deprecated === undefined
  })
  return [...groupBy(usable, ({ kind }) => kind)].flatMap(([kind, ofKind]) => {
    const own = ownTokens(kind, ofKind, subjects)
    if (kind === 'color') return findPalettes(own, subjects)
    return own.length > 0 ? { kind, steps: stepsByValue(own) } : []
  })
}

/** Leaves out the tokens of components, which copy or adjust the library's own. */
function ownTokens(kind: TokenKind, tokens: Token[], { wordsOf, isComponent, isFoundation }: Subjects): Token[] {
  const relatives = groupBy(tokens, (token) => (token.alias ? undefined : wordsOf(token)[0]))
  return tokens.filter((token) => {
    const [subject = '0', ...rest] = wordsOf(token)
    if (token.presenter) return true
    // Sizes for paper are no steps of the scale for screens.
    if (isComponent(subject) || (kind !== 'color' && rest.includes('print'))) return false
    const isInColorMap = kind === 'color' && token.source === 'entry' && token.alias?.source === 'variable'
    if (isFoundation(subject) || isInColorMap) return true
    const isCopy = token.alias && wordsOf(token.alias)[0] !== subject
    return !isCopy && (FREELY_NAMED.includes(kind) || (relatives.get(subject)?.length ?? 0) >= MIN_STEPS)
  })
}

function aliasDepth({ alias }: Token): number {
  return alias ? aliasDepth(alias) + 1 : 0
}

/** Each value once, from small to large, under the name that the others take it from. */
function stepsByValue(tokens: Token[]): Step[] {
  const sizeOf = (value: string): number | undefined =>
    pixelsOf(value) ?? (Number(value === 'normal' ? 400 : value === 'bold' ? 700 : value) || undefined)
  const originalFirst = compareBy<Token>(aliasDepth, ({ source }) => Number(source === 'property'))
  return [...groupBy(tokens, ({ value }) => sizeOf(value) ?? value.replaceAll('"', '')).values()]
    .map((same) => same.sort(originalFirst) as Step)
    .sort(compareBy(([{ value }]) => sizeOf(value) ?? Number.MAX_VALUE))
}
