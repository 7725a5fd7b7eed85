import type { Rule, Sheet } from './sheet.ts'
import { lastWord, namesASize, roleOf } from './vocabulary.ts'

/** A modifier goes on the element of its base, and a part goes inside it. */
export interface Kinship {
  base: string
  is: 'modifier' | 'part'
}

const PAINT = /^(--|color$|background|border.*(color|radius)$|box-shadow$|font-|text-|opacity$)/

/** The longest class that opens a name: `btn` for `btn-outline-primary`. */
function namesake(name: string, sheet: Sheet): string | undefined {
  return [...name.matchAll(/(?<=[^-_])[-_]/g)]
    .map(({ index }) => name.slice(0, index))
    .findLast((prefix) => sheet.has(prefix))
}

/** Whether a rule puts an element of class `inner` inside one of class `outer`. */
export function nests({ steps }: Rule, outer: string, inner: string): boolean {
  const start = steps.findIndex((step) => step.classes.includes(outer))
  return (
    start >= 0 &&
    /[ >]/.test(steps[start + 1]?.combinator ?? '') &&
    steps.slice(start + 1).some((step) => step.classes.includes(inner))
  )
}

/** With a single hyphen, `.alert-primary` and `.alert-heading` look alike; their rules tell them apart. */
function hyphenatedKinship(name: string, base: string, sheet: Sheet): Kinship['is'] | undefined {
  const rules = sheet.rulesWith(name)
  const own = [...sheet.styleOf([name]).keys()]
  const baseStyle = sheet.styleOf([base])
  if (rules.some(({ steps }) => steps.some(({ classes }) => classes.includes(name) && classes.includes(base))))
    return 'modifier'
  if (baseStyle.size > 2 && [...baseStyle.keys()].every((property) => own.includes(property))) return undefined
  if (own.some((property) => property.startsWith('--') && baseStyle.has(property))) return 'modifier'
  if (!roleOf(name) && rules.some((rule) => nests(rule, name, base))) return undefined
  if (roleOf(name) || rules.some((rule) => nests(rule, base, name))) return 'part'
  if (namesASize(name) || own.every((property) => PAINT.test(property) || baseStyle.has(property))) return 'modifier'
  return /^(group|toolbar)$/.test(lastWord(name)) || own.length > baseStyle.size / 2 ? undefined : 'part'
}

/** How a class depends on the class that it is named after. One that stands alone has no kinship. */
export function kinshipOf(name: string, sheet: Sheet): Kinship | undefined {
  const base = namesake(name, sheet)
  if (base && name.startsWith(`${base}--`) && !name.includes('__', base.length)) return { base, is: 'modifier' }
  const element = name.indexOf('__', 1)
  if (element > 0) return { base: name.slice(0, element), is: 'part' }
  const is = base && hyphenatedKinship(name, base, sheet)
  return is ? { base, is } : undefined
}
