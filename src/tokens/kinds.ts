import type { Token, TokenKind } from '../model/token.ts'
import { groupBy } from '../support/group-by.ts'
import { singularSlug } from '../support/words.ts'
import { parseColor } from './color.ts'
import { isLength, listOf, mayBeShorthand, parseNumber, svgIn } from './values.ts'

type Clue = [kind: TokenKind | undefined, name: RegExp, cssProperty?: RegExp]

const word = (pattern: string): RegExp => new RegExp(`(?:^|-)(?:${pattern})(?:-|$)`)

/** A value's form allows some kinds. The first of these that its name suggests wins, or else the one that its uses do. */
const LENGTHS: Clue[] = [
  [
    undefined,
    word('letter|tracking|line-height|leading|border(?:-[a-z]+)*-width|outline|blur|spread'),
    /^(?:letter-|line-|outline|border(?!.*radius))/,
  ],
  ['radius', word('radius|radii|rounded|corner'), /radius$/],
  ['breakpoint', word('breakpoint|bp|mq|screen|viewport'), /^@media$/],
  ['fontSize', word('(?:font|text|type|heading|title)-(?:size|scale)|fontsize|fs'), /^font-size$/],
  ['spacing', word('space|spacing|spacer|gap|gutter|margin|padding'), /^(?:margin|padding|(?:row-|column-)?gap)/],
  [undefined, word('width|height'), /width|height|size$|^(?:top|left|right|bottom|inset)/],
]
const NUMBERS: Clue[] = [
  ['fontWeight', word('weight|fw'), /^font-weight$/],
  ['lineHeight', word('line-?height|leading|lh'), /^line-height$/],
]
const FAMILIES: Clue[] = [['fontFamily', word('family|typeface|font-stack'), /^font-family$/]]
const SHADOWS: Clue[] = [['shadow', word('shadow|elevation'), /shadow$/]]

const GENERIC_FAMILY = /(?:^|, ?)(?:sans-serif|serif|monospace|system-ui|cursive|ui-[a-z-]+)(?:,|$)/
const FAMILY_LIST = /^(?!(?:null|true|false|none|inherit|initial|unset)$)["'\p{L}-][^():/]*$/u

function byClues(clues: Clue[], path: string[], reached: string[]): TokenKind | undefined {
  const name = path.map(singularSlug).join('-')
  const named = clues.find(([, pattern]) => pattern.test(name))
  if (named) return named[0]
  const votes = clues.map(([, , pattern]) => reached.filter((property) => pattern?.test(property)).length)
  const most = Math.max(...votes)
  return most > 0 ? clues[votes.indexOf(most)]?.[0] : undefined
}

/** Whether each layer has two to four lengths, and one more part, and whether that is plainly a colour. */
function shadowForm(value: string): 'colored' | 'unsure' | undefined {
  const layers = listOf(value).map((parts) => ({
    lengths: parts.filter(isLength).length,
    others: parts.filter((part) => !isLength(part) && part !== 'inset'),
  }))
  if (!layers.every(({ lengths, others }) => lengths >= 2 && lengths <= 4 && others.length === 1)) return undefined
  return layers.every(({ others: [color] }) => color && parseColor(color)) ? 'colored' : 'unsure'
}

function kindOf({ path, value, presenter }: Token, reached: string[]): TokenKind | undefined {
  if (presenter && presenter !== 'auto') return presenter
  if (parseColor(value)) return 'color'
  if (isLength(value)) return byClues(LENGTHS, path, reached)
  if (parseNumber(value)?.unit === '' || /^(?:normal|bold|bolder|lighter)$/.test(value)) {
    return byClues(NUMBERS, path, reached)
  }
  if (svgIn(value)) return 'icon'
  if (FAMILY_LIST.test(value)) return GENERIC_FAMILY.test(value) ? 'fontFamily' : byClues(FAMILIES, path, reached)
  const form = mayBeShorthand(value) ? shadowForm(value) : undefined
  return form === 'colored' ? 'shadow' : form && byClues(SHADOWS, path, reached)
}

/** Sets each token's `kind`. A step of a scale that nothing uses is of the same kind as the other steps. */
export function assignKinds(tokens: Token[], reachOf: (token: Token) => string[]): void {
  for (const token of tokens) token.kind = kindOf(token, reachOf(token))
  const lengths = tokens.filter(({ value }) => isLength(value))
  const stemOf = ({ path }: Token): string | undefined =>
    path.length > 1 ? path.slice(0, -1).join('\n') : /^(.+)-[^-]+$/.exec(path[0] ?? '')?.[1]
  for (const steps of groupBy(lengths, stemOf).values()) {
    const known = steps.flatMap(({ kind }) => kind ?? [])
    if (known.length < 2 || new Set(known).size > 1) continue
    for (const step of steps) if (reachOf(step).length === 0 && !isNamedOtherwise(step)) step.kind ??= known[0]
  }
}

function isNamedOtherwise({ path }: Token): boolean {
  return LENGTHS.some(([, pattern]) => pattern.test(singularSlug(path.at(-1) ?? '')))
}
