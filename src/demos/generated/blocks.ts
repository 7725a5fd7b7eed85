import type { CompiledSelector } from '../../model/evaluation.ts'
import { groupBy } from '../../support/group-by.ts'
import { memoize } from '../../support/memoize.ts'
import { belongsTo, type Relation, relationOf } from './relations.ts'
import type { Rule, Sheet } from './sheet.ts'
import { isState, roleOf } from './vocabulary.ts'

export interface Variant {
  /** What it adds to the block's class. */
  classes: string[]
  /** What its rules set, on the block or inside it. */
  properties: string[]
}

/** A class that stands alone, with what a page's rules add to it. */
export interface Block {
  name: string
  /** Whether the page defines it, and does not only add to it. */
  isOwn: boolean
  /** The element that all the page's rules tie it to: `img.rounded`. */
  tag?: string
  variants: Variant[]
  /** The classes of the page that the CSS puts inside it, or that are named after it. */
  parts: string[]
}

/** A rule, and the class that it is about: `notice` for `.notice.info > p`. */
interface SubjectRule {
  rule: Rule
  main: string
}

const MANY_VARIANTS = 3

/** Whether `own` has the weightiest of the rules that start with this class alone. */
function defines(own: Set<Rule>, name: string, sheet: Sheet): boolean {
  const weight = ({ compounds, source }: Rule): number =>
    (compounds.length === 1 && !source.extends ? 100 : 0) + source.declarations.length
  const [main] = sheet
    .rulesWith(name)
    .filter(({ compounds: [first] }) => first.classes.join() === name && !first.isConditional)
    .sort((a, b) => weight(b) - weight(a))
  return main === undefined || own.has(main)
}

/** A page that does not define a block has a variant of it only where it styles that very element. */
function variantsOf(name: string, subjectRules: SubjectRule[], isOwn: boolean): Variant[] {
  const added = ({ rule }: SubjectRule): string[] => rule.compounds[0].classes.filter((other) => other !== name)
  const isVariant = (one: SubjectRule): boolean =>
    added(one).length > 0 &&
    !added(one).some((other) => isState(other.replace(name, ''))) &&
    (isOwn || one.rule.compounds.length === 1) &&
    !one.rule.compounds.some((compound) => compound.isConditional)
  return [...groupBy(subjectRules.filter(isVariant), (one) => added(one).sort().join(' ')).values()].map((same) => ({
    classes: same[0] ? added(same[0]) : [],
    properties: same.flatMap(({ rule }) => rule.source.declarations.map(([property]) => property)),
  }))
}

/** The selectors with a class that starts like one of `classes`. Pages of spacing utilities then need no parsing. */
function nearTo(classes: Set<string>, selectors: CompiledSelector[]): CompiledSelector[] {
  const firstWord = (name: string): string => /^[-_]*[^-_]*/.exec(name)?.[0] ?? name
  const words = new Set([...classes].map(firstWord))
  return selectors.filter((selector) => selector.classes.some((name) => words.has(firstWord(name))))
}

/** The blocks that the `wanted` classes belong to, with what a page's rules add to them, in order. */
export function blocksOf(selectors: CompiledSelector[], wanted: Set<string>, sheet: Sheet): Block[] {
  const relation = memoize((name: string): Relation | undefined => relationOf(name, sheet))
  const rootOf = (name: string): string => {
    const related = relation(name)
    return related ? rootOf(related.base) : name
  }
  const isPart = (name: string): boolean => {
    const related = relation(name)
    return related !== undefined && (related.is === 'part' || isPart(related.base))
  }
  const importance = (name: string): number =>
    /^(is|has)-/.test(name) ? -1 : sheet.styleOf([rootOf(name)]).size * 1000 + sheet.rulesWith(name).length

  const rules = sheet.rules(nearTo(wanted, selectors))
  const subjectRules = rules.flatMap((rule): SubjectRule[] => {
    const { classes, isConditional } = rule.compounds[0]
    if (isConditional || classes.length === 0) return []
    return [{ rule, main: classes.reduce((best, name) => (importance(name) > importance(best) ? name : best)) }]
  })
  const named = [...new Set(subjectRules.flatMap(({ rule }) => rule.source.classes))]
  const namedParts = groupBy(named, (name) => (isPart(name) && !/__.*--/.test(name) ? rootOf(name) : undefined))
  const withRole = named.filter(roleOf)
  const wantedRoots = new Set([...wanted].map(rootOf))
  const own = new Set(rules)

  const blocks = [...groupBy(subjectRules, ({ main }) => rootOf(main))].flatMap(([name, all]): Block[] => {
    if (isState(name) || !(wantedRoots.has(name) || sheet.styleOf([name]).has('list-style'))) return []
    const outer = all.filter(({ main }) => !isPart(main))
    const tags = outer.map(({ rule }) => rule.compounds[0].tag)
    const isOwn = defines(own, name, sheet)
    const inside = withRole.filter((part) => part !== name && belongsTo(part, name, sheet))
    const parts = [...new Set([...(namedParts.get(name) ?? []), ...inside])]
    return [
      { name, tag: tags.every(Boolean) ? tags[0] : undefined, isOwn, variants: variantsOf(name, outer, isOwn), parts },
    ]
  })
  const parts = new Set(blocks.flatMap((block) => block.parts))
  // A button is a component of its own, though it also stands inside a group of buttons.
  return blocks.filter(({ name, variants }) => !parts.has(name) || variants.length >= MANY_VARIANTS)
}
