import type { FoundDemo } from '../../model/demo.ts'
import { compareBy } from '../../support/compare-by.ts'
import { groupBy } from '../../support/group-by.ts'
import { type Candidate, RANKS } from './candidates.ts'
import { classesOf } from './elements.ts'
import type { StyledPage } from './pages.ts'
import { hasTemplateSyntax, repeatKey, tidyDescription, tidyMarkup, tidyTitle } from './tidy.ts'

/** A page stays quick to load and to read with this many demos, and this many characters of markup. */
const MAX_DEMOS = 40
const MAX_MARKUP = 80_000
/** Test pages repeat a component many times over. Past this many demos, a cut-out must show a new class. */
const ENOUGH_DEMOS = 10
const MAX_BORROWED = 3
/** Longer markup is a whole screen more than an example. */
const LONG_MARKUP = 12_000
const PLAIN_TITLE = /(^|[/:–] )(default|basics?|simple|standard)\b/i

/** A candidate, with those of its page's classes that it shows. */
interface Choice extends Candidate {
  own: string[]
  /** Whether some element has more than one of them. */
  isModified: boolean
}

function choiceOf(candidate: Candidate, pageClasses: Set<string>): Choice {
  const byElement = candidate.elements.map(({ classes }) => classes.filter((name) => pageClasses.has(name)))
  return { ...candidate, own: [...new Set(byElement.flat())], isModified: byElement.some((own) => own.length > 1) }
}

/** Cut-outs of one file that differ only in their text are one example. */
function shapeKey({ file, elements }: Candidate): string {
  return [file, ...elements.map(({ tag, classes }) => [tag, ...classes].join('.'))].join(' ')
}

/** Without repeats and templates, the surest first. */
function usable(candidates: Candidate[], taken: Set<string>): Candidate[] {
  const seen = new Set<string>()
  return candidates
    .toSorted(
      compareBy(
        ({ rank }) => rank,
        ({ fit }) => -fit,
      ),
    )
    .filter((candidate) => {
      const keys = [...(candidate.rank >= RANKS.namedCutOut ? [shapeKey(candidate)] : []), repeatKey(candidate.html)]
      if (keys.some((key) => seen.has(key) || taken.has(key)) || hasTemplateSyntax(candidate.html)) return false
      for (const key of keys) seen.add(key)
      return true
    })
}

/** The plain form is the one that says so, or else the first that has the page's main class and no modifier. */
function plainForm(choices: Choice[]): Choice | undefined {
  const counts = groupBy(
    choices.flatMap(({ own }) => own.slice(0, 1)),
    (name) => name,
  )
  const [main = ''] = [...counts].sort(compareBy(([, uses]) => -uses.length))[0] ?? []
  return choices.toSorted(
    compareBy(
      ({ fit }) => -fit,
      ({ title }) => Number(!PLAIN_TITLE.test(title ?? '')),
      ({ own }) => Number(!own.includes(main)),
      ({ html }) => Number(html.length > LONG_MARKUP),
      ({ isModified }) => Number(isModified),
    ),
  )[0]
}

/** The plain form, then, rank by rank, whichever shows the most classes that none before it shows, then the rest. */
function inOrder(choices: Choice[]): { varied: Choice[]; rest: Choice[] } {
  const groups = [...groupBy(choices, ({ rank, html }) => rank * 2 + Number(html.length > LONG_MARKUP))]
  const byRank = groups.sort(compareBy(([rank]) => rank)).map(([, group]) => group)
  const first = plainForm(choices.filter(({ rank }) => rank === choices[0]?.rank))
  const varied = first ? [first] : []
  const shown = new Set(first?.own)
  const newClasses = ({ own }: Choice): number => own.filter((name) => !shown.has(name)).length
  for (const group of byRank) {
    while (varied.length < MAX_DEMOS) {
      const best = group.reduce((leader, choice) => (newClasses(choice) > newClasses(leader) ? choice : leader))
      if (newClasses(best) === 0) break
      varied.push(best)
      for (const name of best.own) shown.add(name)
    }
  }
  return { varied, rest: byRank.flat().filter((choice) => !varied.includes(choice)) }
}

function withinLimits(choices: Choice[]): Choice[] {
  const kept: Choice[] = []
  let room = MAX_MARKUP
  for (const choice of choices) {
    if (kept.length === MAX_DEMOS || choice.html.length > room) continue
    kept.push(choice)
    room -= choice.html.length
  }
  return kept
}

/**
 * The demos of one page, in order. `taken` has the repeat keys of markup that must not be shown. Markup from inside
 * another component's example serves only a page that has nothing else.
 */
export function chooseDemos(page: StyledPage, candidates: Candidate[], taken: Set<string>): FoundDemo[] {
  const own = usable(
    candidates.filter(({ rank }) => rank !== RANKS.borrowed),
    taken,
  )
  const pageClasses = new Set([...page.marks, ...page.shared])
  const choices = (own.length > 0 ? own : usable(candidates, taken)).map((each) => choiceOf(each, pageClasses))
  const { varied, rest } = inOrder(choices)
  const further = rest.filter(({ rank }, index) => rank < RANKS.namedCutOut || varied.length + index < ENOUGH_DEMOS)
  const chosen = own.length > 0 ? [...varied, ...further] : varied.slice(0, MAX_BORROWED)
  return withinLimits(chosen).map(({ html, file, line, title, description, elements }) => ({
    html: tidyMarkup(html),
    file,
    line,
    title: tidyTitle(title),
    description: tidyDescription(description),
    classes: classesOf(elements),
    outerClasses: elements[0]?.classes ?? [],
  }))
}
