import type { Diagnostic } from '../model/diagnostic.ts'
import type { CompiledSelector } from '../model/evaluation.ts'
import type { Item } from '../model/item.ts'
import { commaSeparated, isSymbol, type Term, written } from '../sass/term.ts'
import { scanValue } from '../sass/value.ts'
import { formatCount } from '../support/plural.ts'

interface Leftover {
  text: string
  file: string
  line?: number
}

/** The global functions that Sass 2 has dropped. */
const DROPPED_FUNCTIONS = new Set([
  ...'darken lighten saturate desaturate adjust-hue opacify transparentize fade-in fade-out'.split(' '),
  ...'red green blue hue saturation lightness'.split(' '),
])
const DIVISION = /^-?[\d.]+[a-z%]* \/ -?[\d.]+[a-z%]*$/
/** Where a slash between numbers is CSS's own separator. */
const TAKES_SLASH = /^--|font$|grid|ratio|^border-radius$|background|mask|border-image|offset|columns|position/

/** Sass 2 takes `darken(…)` for a CSS function and `10px / 2` for a list, and says nothing of either. */
export function unevaluatedBySass2(sass: string, items: Item[], selectors: CompiledSelector[]): Diagnostic[] {
  if (!(Number.parseInt(sass.split(' ')[1] ?? '', 10) >= 2)) return []
  const leftovers: Leftover[] = [
    ...items.flatMap(({ name, computed, file, line }) => leftoverIn(computed, name, { file, line })),
    ...selectors.flatMap(({ declarations, file, line }) =>
      declarations.flatMap(([property, value]) => leftoverIn(value, property, { file, line })),
    ),
  ]
  const [first] = leftovers
  if (!first) return []
  const { text, ...location } = first
  const others = new Set(leftovers.map(({ file, line }) => `${file}:${line}`)).size - 1
  const more = others > 0 ? `, and the like in ${formatCount(others, 'other place')}` : ''
  return [
    {
      code: 'unevaluated-by-sass-2',
      severity: 'warning',
      message: `The project's ${sass} leaves \`${text}\` unevaluated${more}, so values, demos and downloads have it as written.`,
      remedy: 'Use `color.adjust()`, `color.channel()` and `math.div()`, or go back: `npm install --save-dev sass@1`.',
      ...location,
    },
  ]
}

function leftoverIn(value: string | undefined, name: string, location: Omit<Leftover, 'text'>): Leftover[] {
  if (!value?.includes('(') && !value?.includes('/')) return []
  const terms = scanValue(value)
  const [text] = [...droppedCalls(terms, value), ...(TAKES_SLASH.test(name) ? [] : divisions(terms, value))]
  return text ? [{ text, ...location }] : []
}

function droppedCalls(terms: Term[], value: string): string[] {
  return terms.flatMap((term) => {
    const isFilter = term.text === 'saturate' && commaSeparated(term.terms).length < 2
    const isDropped = term.type === 'call' && !term.namespace && DROPPED_FUNCTIONS.has(term.text) && !isFilter
    return isDropped ? written([term], value) : droppedCalls(term.terms, value)
  })
}

/** In a call, such as `calc()` or a colour, a slash is CSS's. */
function divisions(terms: Term[], value: string): string[] {
  return terms.flatMap((term, index) => {
    if (term.type === 'group') return divisions(term.terms, value)
    const text = isSymbol(terms[index + 1], '/') ? written(terms.slice(index, index + 3), value) : ''
    return DIVISION.test(text) ? text : []
  })
}
