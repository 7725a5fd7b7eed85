import { groupBy } from '../../support/group-by.ts'
import type { Block, Variant } from './blocks.ts'
import { lookOf } from './look.ts'
import type { Sheet } from './sheet.ts'
import { namesASize, reveals } from './vocabulary.ts'

/** Variants of a block that belong side by side. */
interface VariantGroup {
  /** What sets them apart: `colours`, `sizes`. Absent for the block alone. */
  aspect?: string
  /** `shown` are the classes that the variant is about, and `classes` all that its element needs. */
  members: { shown: string[]; classes: string[] }[]
}

const COLOUR = /(^|-)(color|background|bg)(-|$)|^--.*-[hsl]$/
const SIZE = /font-size|padding|^(min-)?(height|width)$|-size$/
const OTHER_EFFECT = /^--|^(border|box-shadow|font|text-(transform|decoration)|list-style|flex-direction)/
const SHORTEST_SERIES = 3
const MOST_SERIES = 3

function aspectOf({ classes, properties }: Variant): 'colours' | 'sizes' | 'variants' | undefined {
  const sets = (pattern: RegExp): boolean => properties.some((property) => pattern.test(property))
  if (classes.some(namesASize)) return sets(SIZE) && classes.length === 1 ? 'sizes' : undefined
  if (sets(COLOUR)) return classes.length <= 2 ? 'colours' : undefined
  return classes.length === 1 && sets(OTHER_EFFECT) ? 'variants' : undefined
}

/** Colours that share a further class (`.inverted`) or word (`btn-outline-*`) are a series of their own. */
function colourSeries(name: string, colours: Variant[]): Map<string, Variant[]> {
  const marksOf = ({ classes }: Variant): string[] => {
    if (classes.length > 1) return classes.map((other) => `.${other}`)
    const [own = ''] = classes
    return (own.startsWith(name) && /^[-_]+([^-_]+)[-_]/.exec(own.slice(name.length))?.slice(1)) || []
  }
  const counts = groupBy(colours.flatMap(marksOf), (mark) => mark)
  const count = (mark = ''): number => counts.get(mark)?.length ?? 0
  return groupBy(colours, (variant) => {
    const [mark] = marksOf(variant).sort((a, b) => count(b) - count(a))
    if (count(mark) >= SHORTEST_SERIES) return `colours, ${mark}`
    return variant.classes.length === 1 ? 'colours' : undefined
  })
}

/** The block's class, with the one that opens it if it is hidden at first. Nothing for an overlay. */
function visibleClasses(name: string, sheet: Sheet): string[] | undefined {
  const openers = sheet
    .rulesWith(name)
    .flatMap(({ steps: [step] }) => [...step.classes, ...step.without].filter(reveals))
  return [[name], ...openers.map((opener) => [name, opener])].find((classes) => !lookOf(classes, sheet).isHidden)
}

/** What to show of a block. One that is nothing to look at alone is dressed in its first colour, or else a ground. */
export function variantGroups(block: Block, sheet: Sheet, grounds: () => string[]): VariantGroup[] {
  const base = visibleClasses(block.name, sheet)
  if (!base) return []
  const look = lookOf(base, sheet)
  const byAspect = groupBy(block.variants, aspectOf)
  const hasGround = ({ classes }: Variant): boolean => lookOf([...base, ...classes], sheet).hasGround
  const ownColours = byAspect.get('colours') ?? []
  const borrows = look.needsGround && look.hasPadding && !ownColours.some(hasGround)
  const colours = borrows ? grounds().map((ground) => ({ classes: [ground], properties: [] })) : ownColours
  const dress = (!look.hasBox && look.hasPadding && colours.find(hasGround)?.classes) || []

  const series = [...colourSeries(block.name, colours)].sort(
    ([a], [b]) => Number(b === 'colours') - Number(a === 'colours'),
  )
  const isLong = ([, variants]: [string, Variant[]]): boolean => variants.length >= SHORTEST_SERIES
  const odd = series.filter((one) => !isLong(one)).flatMap(([, variants]) => variants)
  const member = (variant: Variant): VariantGroup['members'][number] => ({
    shown: variant.classes,
    classes: [...base, ...(colours.includes(variant) ? [] : dress), ...variant.classes],
  })
  const aspects: [string, Variant[]][] = [
    ...series.filter(isLong).slice(0, MOST_SERIES),
    ['variants', [...odd, ...(byAspect.get('variants') ?? [])]],
    ['sizes', byAspect.get('sizes') ?? []],
  ]
  const isWorthShowingAlone = block.isOwn && (dress.length === 0 || (!borrows && !series.some(isLong) && look.hasType))
  return [
    ...(isWorthShowingAlone ? [{ members: [{ shown: [block.name], classes: base }] }] : []),
    ...aspects.map(([aspect, variants]) => ({ aspect, members: variants.map(member) })),
  ]
}
