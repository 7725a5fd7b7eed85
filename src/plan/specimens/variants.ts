import { grouped } from '../grouped.ts'
import type { Block } from './blocks.ts'
import { lookOf } from './look.ts'
import type { Sheet } from './sheet.ts'
import { namesASize } from './vocabulary.ts'

/** Variants of a block that belong side by side. */
export interface VariantGroup {
  /** What sets them apart: `colours`, `sizes`. Absent for the block alone. */
  aspect?: string
  /** `shown` are the classes that the variant is about, and `classes` all that its element needs. */
  members: { shown: string[]; classes: string[] }[]
}

type Variant = Block['variants'][number]

const COLOUR = /(^|-)(color|background|bg)(-|$)|^--.*-[hsl]$/
const SIZE = /font-size|padding|^(min-)?(height|width)$|-size$/
const OTHER_EFFECT = /^--|^(border|box-shadow|font|text-(transform|decoration)|list-style|flex-direction)/

function aspectOf({ classes, properties }: Variant): string | undefined {
  const sets = (pattern: RegExp): boolean => [...properties].some((property) => pattern.test(property))
  if (classes.some(namesASize)) return sets(SIZE) && classes.length === 1 ? 'sizes' : undefined
  if (sets(COLOUR)) return 'colours'
  return classes.length === 1 && (sets(OTHER_EFFECT) || sets(/font-size/)) ? 'variants' : undefined
}

/** Colours that share a further class (`.inverted`) or word (`btn-outline-*`) are a series of their own. */
function colourSeries(block: Block, colours: Variant[]): Map<string, Variant[]> {
  const marksOf = ({ classes }: Variant): string[] => {
    if (classes.length > 1) return classes.map((name) => `.${name}`)
    const words = classes.join().startsWith(block.name)
      ? classes
          .join()
          .slice(block.name.length)
          .match(/[^-_]+/g)
      : []
    return words && words.length > 1 ? words.slice(0, 1) : []
  }
  const counts = grouped(colours.flatMap(marksOf), (mark) => mark)
  const count = (mark: string): number => counts.get(mark)?.length ?? 0
  const isColour = new Set(colours.flatMap(({ classes }) => (classes.length === 1 ? `.${classes.join()}` : [])))
  return grouped(colours, (variant) => {
    const marks = marksOf(variant).sort((a, b) => count(b) - count(a))
    const isSeries = variant.classes.length === 1 ? count(marks[0] ?? '') > 2 : true
    if (variant.classes.length > 2 || isColour.size < 0) return undefined
    return isSeries && marks[0] ? `colours, ${marks[0]}` : 'colours'
  })
}

/** What to show of a block. One that is nothing to look at alone is dressed in its first colour, or else a ground. */
export function variantGroups(block: Block, sheet: Sheet, grounds: () => string[]): VariantGroup[] {
  const { name } = block
  const look = lookOf([name], sheet)
  const byAspect = grouped(block.variants, aspectOf)
  const isDark = ({ classes }: Variant): boolean => !lookOf([name, ...classes], sheet).needsGround
  const needsGround = look.needsGround && look.hasPadding && !byAspect.get('colours')?.some(isDark)
  const colours = needsGround
    ? grounds().map((ground) => ({ classes: [ground], properties: new Set<string>() }))
    : (byAspect.get('colours') ?? [])
  const filled = colours.find(({ classes }) => lookOf([name, ...classes], sheet).hasGround)
  const dress = look.hasBox || !look.hasPadding ? [] : (filled?.classes ?? [])

  const series: [string, Variant[]][] = [
    ...colourSeries(block, colours),
    ['sizes', byAspect.get('sizes') ?? []],
    ['variants', byAspect.get('variants') ?? []],
  ]
  const groups: VariantGroup[] = series.map(([aspect, variants]) => ({
    aspect,
    members: variants.map(({ classes }) => ({
      shown: classes,
      classes: [name, ...(aspect.startsWith('colours') ? [] : dress), ...classes],
    })),
  }))
  const alone = block.isOwn && dress.length === 0 ? [{ members: [{ shown: [name], classes: [name] }] }] : []
  return [...alone, ...groups]
}
