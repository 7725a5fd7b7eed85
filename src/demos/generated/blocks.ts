import type { CompiledSelector } from '../../model/evaluation.ts'
import { groupBy } from '../../support/group-by.ts'
import { memoize } from '../../support/memoize.ts'
import { paints } from './appearance.ts'
import { type Relation, relationOf } from './relations.ts'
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
  parts: string[]
}

/** A rule, and the class that it is about: `notice` for `.notice.info > p`. */
interface SubjectRule {
  rule: Rule
  main: string
}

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

/** A class that reads the custom properties of a block lives inside it, and so does the class that holds that one. */
function adoptParts(blocks: Map<string, Block>, sheet: Sheet): void {
  for (const name of [...blocks.keys()].filter(roleOf)) {
    const style = sheet.styleOf([name])
    const read = [...style.values()]
      .join()
      .match(/--[\w-]+/g)
      ?.filter((property) => !style.has(property))
    const owner =
      read && [...blocks.values()].find((block) => read.some((property) => sheet.styleOf([block.name]).has(property)))
    if (!owner) continue
    const holders = sheet
      .rulesWith(name)
      .flatMap(({ compounds }) => (compounds.length === 2 ? compounds[0].classes.filter(roleOf) : []))
    for (const part of new Set([name, ...holders])) {
      if (part !== owner.name && blocks.delete(part)) owner.parts.push(part)
    }
  }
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

/** The blocks to which a page's rules give something that can be seen, in order. */
export function blocksOf(selectors: CompiledSelector[], sheet: Sheet): Block[] {
  const relation = memoize((name: string): Relation | undefined => relationOf(name, sheet))
  const rootOf = (name: string): string => {
    const related = relation(name)
    return related ? rootOf(related.base) : name
  }
  const isPart = (name: string): boolean => {
    const related = relation(name)
    return related !== undefined && (related.is === 'part' || isPart(related.base))
  }
  const importance = (name: string): number => sheet.styleOf([rootOf(name)]).size * 1000 + sheet.rulesWith(name).length

  const painted = new Set(selectors.filter(paints).flatMap(({ classes }) => classes))
  const rules = sheet.rules(nearTo(painted, selectors))
  const subjectRules = rules.flatMap((rule): SubjectRule[] => {
    const { classes, isConditional } = rule.compounds[0]
    if (isConditional || classes.length === 0) return []
    return [{ rule, main: classes.reduce((best, name) => (importance(name) > importance(best) ? name : best)) }]
  })
  const named = [...new Set(subjectRules.flatMap(({ rule }) => rule.source.classes))]
  const parts = groupBy(named, (name) =>
    relation(name)?.is === 'part' && !/__.*--/.test(name) ? rootOf(name) : undefined,
  )
  const paintedRoots = new Set([...painted].map(rootOf))

  const own = new Set(rules)
  const blocks = new Map<string, Block>()
  for (const [name, all] of groupBy(subjectRules, ({ main }) => rootOf(main))) {
    if (isState(name) || !(paintedRoots.has(name) || sheet.styleOf([name]).has('list-style') || roleOf(name))) continue
    const outer = all.filter(({ main }) => !isPart(main))
    const tags = outer.map(({ rule }) => rule.compounds[0].tag)
    const tag = tags.every(Boolean) ? tags[0] : undefined
    const isOwn = defines(own, name, sheet)
    blocks.set(name, { name, tag, isOwn, variants: variantsOf(name, outer, isOwn), parts: parts.get(name) ?? [] })
  }
  adoptParts(blocks, sheet)
  return [...blocks.values()]
}
