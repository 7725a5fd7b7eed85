import { tagsInside } from './elements.ts'
import type { Rule, Sheet } from './sheet.ts'
import { isState, lastWord, namesASize, roleOf } from './vocabulary.ts'

/** A modifier goes on the element of its base, and a part goes inside it. */
export interface Relation {
  base: string
  is: 'modifier' | 'part'
}

const PAINT = /^(--|color$|background|border.*(color|radius)$|box-shadow$|font-|text-|opacity$)/

/** The longest class that opens a name: `btn` for `btn-outline-primary`. */
function longestPrefixClass(name: string, sheet: Sheet): string | undefined {
  return [...name.matchAll(/(?<=[^-_])[-_]/g)]
    .map(({ index }) => name.slice(0, index))
    .findLast((prefix) =>
      sheet.rulesWith(prefix).some(({ compounds }) => compounds.some(({ classes }) => classes.join() === prefix)),
    )
}

/** Whether a rule puts an element of class `inner` inside one of class `outer`. */
export function nests({ compounds }: Rule, outer: string, inner: string): boolean {
  const start = compounds.findIndex((compound) => compound.classes.includes(outer))
  return (
    start >= 0 &&
    /[ >]/.test(compounds[start + 1]?.combinator ?? '') &&
    compounds.slice(start + 1).some((compound) => compound.classes.includes(inner))
  )
}

/** With a single hyphen, `.alert-primary` and `.alert-heading` look alike; their rules tell them apart. */
function hyphenatedRelation(name: string, base: string, sheet: Sheet): Relation['is'] | undefined {
  const rules = sheet.rulesWith(name)
  const own = [...sheet.styleOf([name]).keys()]
  const baseStyle = sheet.styleOf([base])
  const companions = new Set(
    rules.flatMap(({ compounds }) => compounds.flatMap(({ classes }) => (classes.includes(name) ? classes : []))),
  )
  const inner = rules.flatMap((rule) =>
    rule.source.classes.filter((other) => other !== name && nests(rule, name, other)),
  )
  const baseProperties = [...baseStyle.keys()].filter((property) => !property.startsWith('--'))

  if (companions.has(base)) return 'modifier'
  const replacesBase = baseProperties.length > 0 && baseProperties.every((property) => own.includes(property))
  if (replacesBase && !(roleOf(name) && baseProperties.length < 3)) return undefined
  if (own.some((property) => property.startsWith('--') && baseStyle.has(property))) return 'modifier'
  if (roleOf(name)) {
    const hasOwnVariants =
      [...companions].filter((other) => !isState(other)).length > 2 && tagsInside(name, sheet).has('li')
    return hasOwnVariants ? undefined : 'part'
  }
  if (inner.includes(base) || /^(group|toolbar)$/.test(lastWord(name))) return undefined
  if (rules.some((rule) => nests(rule, base, name))) return 'part'
  const restylesParts = inner.some((other) => other.startsWith(base) && !other.startsWith(name) && roleOf(other))
  const onlyOverrides = own.every((property) => PAINT.test(property) || baseStyle.has(property))
  if (restylesParts || onlyOverrides || namesASize(name)) return 'modifier'
  return own.length > baseStyle.size / 2 ? undefined : 'part'
}

/** How a class depends on the class that it is named after. One that stands alone has no relation. */
export function relationOf(name: string, sheet: Sheet): Relation | undefined {
  const base = longestPrefixClass(name, sheet)
  if (base && name.startsWith(`${base}--`) && !name.includes('__', base.length)) return { base, is: 'modifier' }
  const element = name.indexOf('__', 1)
  if (element > 0) return { base: name.slice(0, element), is: 'part' }
  const is = base && hyphenatedRelation(name, base, sheet)
  return is ? { base, is } : undefined
}
