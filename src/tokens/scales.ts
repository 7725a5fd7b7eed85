import type { Scale, Token, TokenKind } from '../model/token.ts'
import { groupBy } from '../support/group-by.ts'
import { hyphenated, titleOf } from '../support/words.ts'
import type { Subjects } from './subjects.ts'
import { pixelsOf } from './values.ts'

type Step = Scale['steps'][number]

const MIN_STEPS = 3
/** A map of more steps than this, all with values that are shown already, is a copy of other scales. */
const LARGE_MAP = 30
/** These have no name of a component's part, so any name will do. */
const FREELY_NAMED: TokenKind[] = ['color', 'fontFamily', 'breakpoint']
const KIND_WORDS = /^(?:font|box|border|grid|family|size|weight|radius|shadow|breakpoint)$/

/** The library's own scales. A component's tokens are left out, since they copy or adjust these. */
export function findScales(tokens: Token[], subjects: Subjects): Scale[] {
  const usable = tokens.filter(({ kind, value, isScoped, deprecated, presenter }) => {
    return kind && kind !== 'icon' && value !== 'transparent' && (!isScoped || presenter) && deprecated === undefined
  })
  return [...groupBy(usable, ({ kind }) => kind)].flatMap(([kind, ofKind]) => {
    const words = new Map(ofKind.map((token) => [token, subjects.wordsOf(token)]))
    const wordsOf = (token: Token): string[] => words.get(token) ?? []
    const relatives = groupBy(ofKind, (token) => (token.alias ? undefined : wordsOf(token)[0]))
    const own = ofKind.filter((token) => {
      const [subject = '0'] = wordsOf(token)
      if (token.presenter || subjects.isFoundation(subject)) return true
      if (subjects.isComponent(subject) || token.alias) return false
      return FREELY_NAMED.includes(kind) || (relatives.get(subject)?.length ?? 0) >= MIN_STEPS
    })
    return withoutCopies(grouped(kind, mergedSteps(own, wordsOf), wordsOf))
  })
}

/** `$blue-100`, `$blues('blue-100')` and `--bs-blue-100` are one step. */
function mergedSteps(tokens: Token[], wordsOf: (token: Token) => string[]): Step[] {
  const keyOf = (token: Token): string =>
    [token.value, ...[...new Set(wordsOf(token))].filter((word) => !KIND_WORDS.test(word)).sort()].join('\n')
  const rank = ({ source }: Token): number => ['variable', 'entry', 'property'].indexOf(source)
  return [...groupBy(tokens, keyOf).values()].map((same) => same.sort((a, b) => rank(a) - rank(b)) as Step)
}

function mapTitle(step: Step): string | undefined {
  const entry = step.find(({ source }) => source === 'entry')
  return entry && titleOf(entry.path.slice(0, -1).map(hyphenated).join('-'))
}

/** Each way of grouping takes the steps that the ways before it have left. */
function grouped(kind: TokenKind, steps: Step[], wordsOf: (token: Token) => string[]): Scale[] {
  const isNumber = (word: string): boolean => /^\d/.test(word)
  const numberOf = ([token]: Step): number => Number.parseFloat(wordsOf(token).findLast(isNumber) ?? '')
  const titleFrom = (words: string[]): string | undefined => titleOf([...new Set(words)].join('-')) || undefined
  const scales: Scale[] = []
  let rest = steps

  function take(titleFor: (step: Step) => string | undefined, accepts = (group: Step[]) => group.length >= MIN_STEPS) {
    const taken = [...groupBy(rest, titleFor)].filter(([, group]) => accepts(group))
    const used = new Set(taken.flatMap(([, group]) => group))
    scales.push(...taken.map(([title, group]) => ({ kind, title, steps: group })))
    rest = rest.filter((step) => !used.has(step))
    return taken.map(([, group]) => group)
  }

  take(([{ presenter, heading }]) => presenter && heading, Boolean)
  if (kind === 'color') {
    const isRamp = (group: Step[]): boolean =>
      group.filter(([token]) => !token.alias).length >= MIN_STEPS && new Set(group.map(numberOf)).size >= MIN_STEPS
    const hueOf = (step: Step): string | undefined =>
      Number.isNaN(numberOf(step)) ? undefined : titleFrom(wordsOf(step[0]).filter((word) => !isNumber(word)))
    for (const ramp of take(hueOf, isRamp)) ramp.sort((a, b) => numberOf(a) - numberOf(b))
  }
  take(mapTitle)
  if (kind === 'color' || rest.length > LARGE_MAP) take(([token]) => titleFrom(wordsOf(token).slice(0, 1)))
  if (kind === 'color') take(([{ heading }]) => heading)
  if (rest.length > 0) scales.push({ kind, steps: rest })
  for (const scale of scales) sortBySize(scale.steps)
  return scales
}

function sortBySize(steps: Step[]): void {
  const sizeOf = ([{ value }]: Step): number => pixelsOf(value) ?? (Number(value) || Number.MAX_VALUE)
  steps.sort((a, b) => sizeOf(a) - sizeOf(b))
}

function withoutCopies(scales: Scale[]): Scale[] {
  const shown = new Set<string>()
  return scales.filter(({ steps }) => {
    const isCopy =
      steps.length > LARGE_MAP && steps.every(([{ source, value }]) => source === 'entry' && shown.has(value))
    for (const [{ value }] of steps) shown.add(value)
    return !isCopy
  })
}
