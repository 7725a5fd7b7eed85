import type { Scale, Token } from '../model/token.ts'
import { compareBy } from '../support/compare-by.ts'
import { groupBy } from '../support/group-by.ts'
import { titleOf } from '../support/words.ts'
import type { Subjects } from './subjects.ts'

export type Step = Scale['steps'][number]

/** Fewer tokens than this make no scale. */
export const MIN_STEPS = 3
/** A map of more colours than this, which are all shown already, is a copy of other palettes. */
const LARGE_MAP = 30
/** `500`, `50v`, or an accent such as `a200`. */
const SHADE = /^a?\d/
const MAIN_COLOR = /^(?:primary|brand|accent)$/

/** Sorts colours into ramps of numbered shades, and the rest by their map, their first word or their heading. */
export function findPalettes(colors: Token[], subjects: Subjects): Scale[] {
  const wordsOf = ([token]: Step): string[] => subjects.wordsOf(token)
  const shadeOf = (step: Step): string | undefined => wordsOf(step).findLast((word) => SHADE.test(word))
  const titleFrom = (words: string[]): string | undefined => titleOf([...new Set(words)].join('-')) || undefined
  const palettes = new Map<string, Step[]>()
  let rest = mergedSteps(colors, subjects)

  /** Each way of grouping takes the colours that the ways before it have left. */
  function take(titleFor: (step: Step) => string | undefined, accepts = (group: Step[]) => group.length >= MIN_STEPS) {
    const taken = [...groupBy(rest, titleFor)].filter(([title, group]) => palettes.has(title) || accepts(group))
    const used = new Set(taken.flatMap(([, group]) => group))
    for (const [title, group] of taken) palettes.set(title, [...(palettes.get(title) ?? []), ...group])
    rest = rest.filter((step) => !used.has(step))
  }

  const hueOf = (step: Step): string | undefined =>
    shadeOf(step) && titleFrom(wordsOf(step).filter((word) => !SHADE.test(word)))
  const isRamp = (group: Step[]): boolean =>
    group.filter(([token]) => !token.alias).length >= MIN_STEPS && new Set(group.map(shadeOf)).size >= MIN_STEPS
  const mapOf = (step: Step): string | undefined => {
    const entry = step.find(({ source }) => source === 'entry')
    return entry && subjects.titleOfMap(entry)
  }
  const stemOf = (step: Step): string | undefined => {
    const pair = titleFrom(wordsOf(step).slice(0, 2))
    return pair && palettes.has(pair) ? pair : titleFrom(wordsOf(step).slice(0, 1))
  }

  take(([{ presenter, heading }]) => presenter && heading, Boolean)
  const categories = new Set(palettes.values())
  take(hueOf, isRamp)
  const byShade = compareBy<Step>((step) => Number.parseFloat(shadeOf(step)?.replace('a', '1000') ?? '0'))
  for (const ramp of palettes.values()) if (!categories.has(ramp)) ramp.sort(byShade)
  take(mapOf)
  take(stemOf)
  take(([{ heading }]) => heading)

  const hasMainColor = (steps: Step[]): boolean => steps.some((step) => MAIN_COLOR.test(wordsOf(step).join('-')))
  const scales = [...palettes].map(([title, steps]): Scale => ({ kind: 'color', title, steps }))
  if (rest.length > 0) scales.push({ kind: 'color', steps: rest })
  return withoutCopies(scales.sort(compareBy(({ steps }) => Number(!hasMainColor(steps)))))
}

/** `$blue-100`, `$blues('blue-100')` and `--bs-blue-100` are one step. `$primary: $blue` is a step of its own. */
function mergedSteps(colors: Token[], { wordsOf }: Subjects): Step[] {
  const listed = new Set(colors)
  function keyOf(token: Token): string {
    const { source, path, alias } = token
    const isFormOfAlias =
      alias?.source === 'variable' &&
      listed.has(alias) &&
      (source === 'property' || (source === 'entry' && wordsOf(alias).includes(path.at(-1) ?? '')))
    return isFormOfAlias ? keyOf(alias) : [token.value, ...[...new Set(wordsOf(token))].sort()].join('\n')
  }
  const variablesFirst = compareBy<Token>(({ source }) => ['variable', 'entry', 'property'].indexOf(source))
  return [...groupBy(colors, keyOf).values()].map((same) => same.sort(variablesFirst) as Step)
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
