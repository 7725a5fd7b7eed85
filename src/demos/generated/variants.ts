import { groupBy } from '../../support/group-by.ts'
import { appearanceOf } from './appearance.ts'
import type { Block, Variant } from './blocks.ts'
import type { Sheet } from './sheet.ts'
import { isState, namesASize } from './vocabulary.ts'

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
const OPEN_STATES = ['visible', 'show', 'shown', 'open', 'expanded', 'active']
const SHORTEST_SERIES = 3
const MAX_SERIES = 3

export function aspectOf({ classes, properties }: Variant): 'colours' | 'sizes' | 'variants' | undefined {
  const sets = (pattern: RegExp): boolean => properties.some((property) => pattern.test(property))
  if (classes.some(namesASize)) return sets(SIZE) && classes.length === 1 ? 'sizes' : undefined
  if (sets(COLOUR)) return classes.length <= 2 ? 'colours' : undefined
  return classes.length === 1 && sets(OTHER_EFFECT) ? 'variants' : undefined
}

/** Colours that share a further class (`.inverted`) or word (`box-outline-*`) are a series of their own. */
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
    .flatMap(({ compounds: [compound] }) => [...compound.classes, ...compound.without].filter(isState))
  const modifiers = OPEN_STATES.flatMap((state) => [`${name}--${state}`, `${name}-${state}`])
  return [[name], ...[...openers, ...modifiers].map((opener) => [name, opener])].find(
    (classes) => !appearanceOf(classes, sheet).isHidden,
  )
}

/** The library's largest family of background classes. Those that also colour the text are preferred. */
function backgroundVariants(sheet: Sheet): Variant[] {
  const families = [...groupBy(sheet.backgrounds, (name) => name.replace(/[^-]+$/, '')).values()]
  const colouringText = (family: string[]): number => family.filter((name) => sheet.styleOf([name]).has('color')).length
  const [largest = []] = families.sort((a, b) => colouringText(b) + b.length - colouringText(a) - a.length)
  return largest.map((name) => ({ classes: [name], properties: [] }))
}

/** What to show of a block. One that is nothing to look at alone is shown with its first colour, or else a background. */
export function variantGroups(block: Block, sheet: Sheet): VariantGroup[] {
  const base = visibleClasses(block.name, sheet)
  if (!base) return []
  const appearance = appearanceOf(base, sheet)
  const byAspect = groupBy(block.variants, aspectOf)
  const hasBackground = ({ classes }: Variant): boolean => appearanceOf([...base, ...classes], sheet).hasBackground
  const ownColours = byAspect.get('colours') ?? []
  const borrows = appearance.needsBackground && appearance.hasPadding && !ownColours.some(hasBackground)
  const colours = borrows ? backgroundVariants(sheet) : ownColours
  const colourClasses = (!appearance.hasBox && appearance.hasPadding && colours.find(hasBackground)?.classes) || []

  const series = [...colourSeries(block.name, colours)].sort(
    ([a], [b]) => Number(b === 'colours') - Number(a === 'colours'),
  )
  const isLong = ([, variants]: [string, Variant[]]): boolean => variants.length >= SHORTEST_SERIES
  const odd = series.filter((one) => !isLong(one)).flatMap(([, variants]) => variants)
  const member = (variant: Variant): VariantGroup['members'][number] => ({
    shown: variant.classes,
    classes: [...base, ...(colours.includes(variant) ? [] : colourClasses), ...variant.classes],
  })
  const aspects: [string, Variant[]][] = [
    ...series.filter(isLong).slice(0, MAX_SERIES),
    ['variants', [...odd, ...(byAspect.get('variants') ?? [])]],
    ['sizes', byAspect.get('sizes') ?? []],
  ]
  const isWorthShowingAlone =
    block.isOwn && (colourClasses.length === 0 || (!borrows && !series.some(isLong) && appearance.hasTextStyle))
  return [
    ...(isWorthShowingAlone ? [{ members: [{ shown: [block.name], classes: base }] }] : []),
    ...aspects.map(([aspect, variants]) => ({ aspect, members: variants.map(member) })),
  ]
}
