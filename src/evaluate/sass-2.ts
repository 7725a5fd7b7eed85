import type { Diagnostic } from '../model/diagnostic.ts'
import type { CompiledSelector } from '../model/evaluation.ts'
import type { Item } from '../model/item.ts'
import { formatCount } from '../support/plural.ts'

interface Leftover {
  text: string
  file: string
  line?: number
}

/** The global functions that Sass 2 has dropped. `saturate()` with one argument is a CSS filter. */
const DROPPED_CALL = new RegExp(
  `(?<![\\w.-])(?:${[
    'darken|lighten|desaturate|adjust-hue|opacify|transparentize|fade-in|fade-out',
    'red|green|blue|hue|saturation|lightness|saturate(?=\\((?:[^()]|\\([^()]*\\))*,)',
  ].join('|')})\\([^()]*\\)?`,
)
const DIVISION = /-?[\d.]+[a-z%]* \/ -?[\d.]+[a-z%]*/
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
  const code = value.replace(/"[^"]*"|'[^']*'|url\([^)]*\)/g, '')
  const isSeparator = TAKES_SLASH.test(name)
  const text = DROPPED_CALL.exec(code)?.[0] ?? (isSeparator ? undefined : DIVISION.exec(withoutCalls(code))?.[0])
  return text ? [{ text, ...location }] : []
}

/** In `calc()` and in a colour, a slash is CSS's. */
function withoutCalls(code: string): string {
  const shorter = code.replace(/[\w-]\([^()]*\)|(?<=[\w-]\([^()]*)\([^()]*\)/g, '')
  return shorter === code ? code : withoutCalls(shorter)
}
