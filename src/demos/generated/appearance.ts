import type { CompiledSelector } from '../../model/evaluation.ts'
import type { Sheet, Style } from './sheet.ts'

/** How an element with some classes would look, as far as its declarations tell. */
interface Appearance {
  /** Not there, or not in the flow of the page, until a script or a state brings it. */
  isHidden: boolean
  hasBackground: boolean
  /** A background, border or shadow. */
  hasBox: boolean
  /** A colour, size or other style of text. */
  hasTextStyle: boolean
  /** Light text with no background of its own. */
  needsBackground: boolean
  hasPadding: boolean
  /** Whether it keeps a width of its own, whatever room it has. */
  isInline: boolean
  /** Too small for a label, as an icon or a spinner is. */
  isShape: boolean
}

const NOTHING = /^(|none|transparent|inherit|initial|unset|normal|0[a-z]*|rgba\([^)]*, ?0\))$/
const TYPE = /^(color|font(-size|-weight|-style|-family)?|text-(transform|decoration(-line)?)|letter-spacing)$/
const EDGE = /^(box-shadow|border(-(top|right|bottom|left|color|(inline|block)(-start|-end)?))?)$/
const NO_EDGE = /^(0[a-z]*( (solid|!).*)?)?$|none|transparent|inherit/
const PAINT =
  /^(--|color$|background|border(?!-(collapse|spacing))|box-shadow|font|text-(transform|decoration)|list-style)/
const WIDEST_SHAPE = 64
const THINNEST_LINE = 10

function isLight(colour: string): boolean {
  const hex = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(colour)?.[1]
  const pairs = hex
    ?.match(hex.length === 3 ? /./g : /../g)
    ?.map((digits) => Number.parseInt(digits.padEnd(2, digits), 16))
  const channels = pairs ?? /^rgba?\(([\d.]+),? ([\d.]+),? ([\d.]+)/i.exec(colour)?.slice(1).map(Number)
  if (channels) return channels.every((channel) => channel > 220)
  return /^white/.test(colour) || Number(/^hsla?\(.*?%,? ([\d.]+)%/.exec(colour)?.[1]) > 88
}

function pixels(length: string): number {
  const match = /^(-?[\d.]+)(px|r?em)?$/.exec(length)
  return match ? Number(match[1]) * (match[2]?.endsWith('em') ? 16 : 1) : Number.NaN
}

/** Whether a rule sets anything that can be seen, as against spacing, layout or a reset. */
export function paints({ declarations }: CompiledSelector): boolean {
  return declarations.some(
    ([property, value]) => PAINT.test(property) && !NOTHING.test(value) && !/^(100%|1em)$/.test(value),
  )
}

function boxOf(style: Style, value: (property: string) => string): { hasBackground: boolean; hasBox: boolean } {
  const hasBackground = ['background', 'background-color', 'background-image'].some(
    (property) => !NOTHING.test(value(property)),
  )
  const edges = [...style.keys()].filter((property) => EDGE.test(property))
  const hasEdge = edges.join() !== 'border-color' && edges.some((property) => !NO_EDGE.test(value(property)))
  return { hasBackground, hasBox: hasBackground || hasEdge }
}

/** A sheet has one style for each list of classes. */
const appearances = new WeakMap<Style, Appearance>()

export function appearanceOf(classes: string[], sheet: Sheet): Appearance {
  const style = sheet.styleOf(classes)
  const appearance = appearances.get(style) ?? computeAppearance(style, sheet.styleOf(classes, 'before'), sheet)
  appearances.set(style, appearance)
  return appearance
}

function computeAppearance(style: Style, before: Style, sheet: Sheet): Appearance {
  const valueIn =
    (from: Style) =>
    (property: string): string => {
      const written = from.get(property)
      return written ? sheet.resolve(written, style) : ''
    }
  const value = valueIn(style)
  const some = (properties: RegExp): boolean =>
    [...style.keys()].some((property) => properties.test(property) && !NOTHING.test(value(property)))
  const { hasBackground, hasBox } = boxOf(style, value)
  return {
    isHidden:
      value('display') === 'none' ||
      /hidden|collapse/.test(value('visibility')) ||
      /fixed|absolute/.test(value('position')) ||
      (value('opacity') === '0' && !style.has('animation')) ||
      ['max-height', 'width'].some((property) => pixels(value(property)) === 0) ||
      /^(scale[XY]?\(0\)|translate)/.test(value('transform')),
    hasBackground,
    hasBox: hasBox || boxOf(before, valueIn(before)).hasBox,
    hasTextStyle: some(TYPE),
    needsBackground: !hasBackground && isLight(value('color')),
    hasPadding: some(/^padding/),
    isInline: /^inline/.test(value('display')) || pixels(value('width')) > 0,
    isShape:
      pixels(value('width')) <= WIDEST_SHAPE ||
      pixels(value('height')) <= THINNEST_LINE ||
      pixels(value('text-indent')) < -WIDEST_SHAPE,
  }
}
