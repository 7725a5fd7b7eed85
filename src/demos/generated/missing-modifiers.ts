import type { CompiledSelector } from '../../model/evaluation.ts'
import { escapeHtml } from '../../support/html.ts'
import { classesOf, elementsOf, type MarkupElement } from '../found/elements.ts'
import { tidyMarkup } from '../found/tidy.ts'
import { appearanceOf } from './appearance.ts'
import { type Block, blocksOf, type Variant } from './blocks.ts'
import { caption, LAYOUTS, type Specimen } from './layout.ts'
import type { Sheet } from './sheet.ts'
import { aspectOf } from './variants.ts'

const MAX_MODIFIERS = 8
/** Longer markup is too much to show once for each modifier. */
const LONGEST_MARKUP = 2500
const CLASS_ATTRIBUTE = /\sclass\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]+)/i

function outermost(element: MarkupElement): MarkupElement {
  return element.parent ? outermost(element.parent) : element
}

/** The classes of an element with a modifier in place of any of the same kind: one colour, one size. */
function classesWith(variant: Variant, { classes }: MarkupElement, block: Block): string[] {
  const aspect = aspectOf(variant)
  const rivals =
    aspect === 'colours' || aspect === 'sizes' ? block.variants.filter((other) => aspectOf(other) === aspect) : []
  const isRival = (name: string): boolean => rivals.some((rival) => rival.classes.join() === name)
  return [...classes.filter((name) => !isRival(name)), ...variant.classes]
}

/** Found markup once for each modifier of its outermost block that no demo of the page shows. */
export function missingModifiers(html: string, shown: Set<string>, own: CompiledSelector[], sheet: Sheet): Specimen[] {
  const elements = elementsOf(html)
  const blocks = new Map(blocksOf(own, new Set(classesOf(elements)), sheet).map((block) => [block.name, block]))
  const ownBlock = ({ classes }: MarkupElement): Block | undefined =>
    classes.map((name) => blocks.get(name)).find((block) => block?.isOwn)
  const element = elements.find(ownBlock)
  const block = element && ownBlock(element)
  if (!element || !block) return []
  const { start, end } = outermost(element)
  if (end - start > LONGEST_MARKUP) return []

  const samples = block.variants.flatMap((variant) => {
    const [modifier = '', ...others] = variant.classes
    const classes = classesWith(variant, element, block)
    if (others.length > 0 || shown.has(modifier) || !aspectOf(variant)) return []
    const { isHidden, needsBackground } = appearanceOf(classes, sheet)
    if (isHidden || needsBackground) return []
    const changed = html
      .slice(element.start, end)
      .replace(CLASS_ATTRIBUTE, () => ` class="${escapeHtml(classes.join(' '))}"`)
    return { label: `.${modifier}`, markup: tidyMarkup(html.slice(start, element.start) + changed) }
  })
  const kept = samples.slice(0, MAX_MODIFIERS)
  if (kept.length === 0) return []
  const cells = kept.map(({ label, markup }) => `<div>${caption(label)}${markup}</div>`)
  return [
    {
      title: `.${block.name}: modifiers`,
      html: kept.map(({ markup }) => markup).join('\n'),
      arranged: `<div style="${LAYOUTS.text}">${cells.join('\n')}</div>`,
    },
  ]
}
