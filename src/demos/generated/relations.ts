import { propertiesRead } from '../../sass/css-variables.ts'
import type { Rule, Sheet } from './sheet.ts'
import { namesASize, roleOf } from './vocabulary.ts'

/** A modifier goes on the element of its base, and a part goes inside it. */
export interface Relation {
  base: string
  is: 'modifier' | 'part'
}

const PAINT = /^(--|color$|background|border.*(color|radius)$|box-shadow$|font-|text-|opacity$)/

/** The longest class that opens a name: `box` for `box-outline-red`. */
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

/** Whether the CSS itself puts a class inside a block: by a BEM name, by a rule, or by a custom property of the block. */
export function belongsTo(part: string, block: string, sheet: Sheet): boolean {
  if (part.startsWith(`${block}__`)) return true
  const isInherited = (property: string): boolean =>
    sheet.styleOf([block]).has(property) && !sheet.styleOf([part]).has(property)
  return sheet
    .rulesWith(part)
    .some((rule) => nests(rule, block, part) || propertiesRead(rule.source.declarations).some(isInherited))
}

/** With a single hyphen, `.box-red` and `.box-heading` look alike; their rules tell them apart. */
function hyphenatedRelation(name: string, base: string, sheet: Sheet): Relation['is'] | undefined {
  const rules = sheet.rulesWith(name)
  const own = [...sheet.styleOf([name]).keys()]
  const baseStyle = sheet.styleOf([base])
  const baseProperties = [...baseStyle.keys()].filter((property) => !property.startsWith('--'))
  const isBeside = ({ classes }: Rule['compounds'][number]): boolean => classes.includes(name) && classes.includes(base)

  if (rules.some(({ compounds }) => compounds.some(isBeside))) return 'modifier'
  if (own.some((property) => property.startsWith('--') && baseStyle.has(property))) return 'modifier'
  if (roleOf(name) || rules.some((rule) => nests(rule, base, name))) return 'part'
  const replacesBase = baseProperties.length > 1 && baseProperties.every((property) => own.includes(property))
  if (replacesBase || rules.some((rule) => nests(rule, name, base))) return undefined
  const restylesParts = rules.some((rule) =>
    rule.source.classes.some((other) => other.startsWith(base) && !other.startsWith(name) && nests(rule, name, other)),
  )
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
