import { kinshipOf } from './kinship.ts'
import type { Rule, Sheet } from './sheet.ts'
import { isState, roleOf } from './vocabulary.ts'

/** A class that stands alone, with what a page's rules add to it. */
export interface Block {
  name: string
  /** Whether the page defines it, and does not only add to it. */
  isOwn: boolean
  /** The classes that each variant adds, and what its rules set. */
  variants: { classes: string[]; properties: Set<string> }[]
  parts: string[]
}

/** Whether `own` has the largest of the rules that start with this class alone. */
function defines(own: Set<Rule>, name: string, sheet: Sheet): boolean {
  const weight = ({ steps, source }: Rule): number =>
    (steps.length === 1 && !source.extends ? 100 : 0) + source.declarations.length
  const [main] = sheet
    .rulesWith(name)
    .filter(({ steps: [first] }) => first?.classes.join() === name && !first.isConditional)
    .sort((a, b) => weight(b) - weight(a))
  return main !== undefined && own.has(main)
}

/** A class that reads the custom properties of a block lives inside it, as does one that only ever holds such a class. */
function adoptParts(blocks: Map<string, Block>, sheet: Sheet): void {
  const candidates = [...blocks.values()].filter((block) => roleOf(block.name))
  const setters = new Map(
    [...blocks.values()]
      .toReversed()
      .flatMap((block) =>
        [...sheet.styleOf([block.name]).keys()].flatMap((property) =>
          property.startsWith('--') ? [[property, block] as const] : [],
        ),
      ),
  )
  for (const { name } of candidates) {
    const read = [...sheet.styleOf([name]).values()].join().match(/--[\w-]+/g) ?? []
    const [owner] = read.flatMap((property) => setters.get(property) ?? [])
    if (!owner || owner.name === name) continue
    const holders = sheet.rulesWith(name).flatMap(({ steps }) => (steps.length === 2 ? (steps[0]?.classes ?? []) : []))
    for (const part of new Set([name, ...holders.filter((holder) => roleOf(holder) && blocks.has(holder))])) {
      if (part !== owner.name && blocks.delete(part)) owner.parts.push(part)
    }
  }
}

/** The blocks that a page's rules style, in order. */
export function blocksOf(rules: Rule[], sheet: Sheet): Block[] {
  const own = new Set(rules)
  const blocks = new Map<string, Block>()
  const variants = new Map<string, Block['variants'][number]>()
  const kinships = new Map(
    [...new Set(rules.flatMap(({ source }) => source.classes))].map((name) => [name, kinshipOf(name, sheet)]),
  )
  const kinship = (name: string): ReturnType<typeof kinshipOf> => kinships.get(name)
  const rootOf = (name: string): string => {
    const base = kinship(name)?.base
    return base ? rootOf(base) : name
  }
  const isPart = (name: string): boolean => {
    const kin = kinship(name)
    return kin !== undefined && (kin.is === 'part' || isPart(kin.base))
  }
  const blockNamed = (name: string): Block => {
    const block = blocks.get(name) ?? {
      name,
      isOwn: !sheet.has(name) || defines(own, name, sheet),
      variants: [],
      parts: [],
    }
    blocks.set(name, block)
    return block
  }

  for (const { steps, source } of rules) {
    const [first] = steps
    const leading = first?.classes ?? []
    const main =
      leading.find((name) => kinship(name)) ?? leading.find((name) => sheet.styleOf([name]).size > 0) ?? leading[0]
    if (!main || first?.isConditional || isPart(main) || isState(rootOf(main))) continue
    const block = blockNamed(rootOf(main))
    const classes = [...new Set([main, ...leading])].filter((name) => name !== block.name)
    if (classes.length === 0 || classes.some((name) => isState(name.replace(block.name, '')))) continue
    if (steps.some((step) => step.isConditional)) continue
    const key = [block.name, ...classes.toSorted()].join(' ')
    const variant = variants.get(key) ?? { classes, properties: new Set<string>() }
    if (!variants.has(key)) block.variants.push(variant)
    variants.set(key, variant)
    for (const [property] of source.declarations) variant.properties.add(property)
  }
  for (const [name, kin] of kinships) {
    if (kin?.is === 'part' && !/__.*--/.test(name)) blockNamed(rootOf(name)).parts.push(name)
  }
  adoptParts(blocks, sheet)
  return [...blocks.values()]
}
