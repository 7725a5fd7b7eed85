import { appearanceOf } from './appearance.ts'
import type { Block } from './blocks.ts'
import type { Sample } from './layout.ts'
import type { Markup } from './markup.ts'
import type { Sheet } from './sheet.ts'
import { markupMaker } from './structure.ts'
import { variantGroups } from './variants.ts'

export interface SampleGroup {
  title: string
  samples: Sample[]
}

export const MAX_SAMPLES = 14

const LONGEST_LABEL = 32

/** The classes as a selector. A long one drops the block's name, which the group's title has: `…--error`. */
function labelOf(classes: string[], block: string): string {
  const selector = `.${classes.join('.')}`
  if (selector.length <= LONGEST_LABEL) return selector
  return classes.map((name) => (name.startsWith(`${block}-`) ? `…${name.slice(block.length)}` : `.${name}`)).join(' ')
}

/** Whether anything in the markup has a look of its own. */
function showsSomething({ tag, classes = [], children = [] }: Markup, sheet: Sheet): boolean {
  const { hasBox, hasTextStyle } = appearanceOf(classes, sheet)
  if (hasBox || (hasTextStyle && children.length > 0) || /^(table|li|select|progress|img|input|hr)$/.test(tag))
    return true
  return children.some((child) => typeof child !== 'string' && showsSomething(child, sheet))
}

/** Whether some light text has no background under it. A part may take its colour from a property of those around it. */
function isUnreadable({ classes = [], children = [] }: Markup, around: string[], sheet: Sheet): boolean {
  if (appearanceOf(classes, sheet).hasBackground) return false
  const inherited = [...around, ...classes]
  const [first] = children
  return typeof first === 'object'
    ? isUnreadable(first, inherited, sheet)
    : appearanceOf(inherited, sheet).needsBackground
}

/** A block's samples, in groups. The block alone opens the first group. */
export function blockSamples(block: Block, sheet: Sheet): SampleGroup[] {
  const variants = variantGroups(block, sheet).filter(({ members }) => members.length > 0)
  if (variants.length === 0) return []
  const markupOf = markupMaker(block, sheet)
  const sampleOf = (classes: string[], label: string): Sample[] => {
    const appearance = appearanceOf(classes, sheet)
    if (appearance.isHidden) return []
    const markup = markupOf(classes, label)
    if (!markup || !showsSomething(markup, sheet) || isUnreadable(markup, [], sheet)) return []
    const isBox = appearance.hasBox || markup.tag === 'table'
    return [
      { markup, label, shape: appearance.isInline || markup.tag === 'button' ? 'inline' : isBox ? 'box' : 'text' },
    ]
  }
  const groups = variants
    .map(({ aspect, members }) => ({
      aspect,
      title: aspect ? `.${block.name}: ${aspect}` : `.${block.name}`,
      samples: members
        .slice(0, 2 * MAX_SAMPLES)
        .flatMap(({ shown, classes }) => sampleOf(classes, labelOf(shown, block.name))),
    }))
    .filter(({ samples }) => samples.length > 0)
  const [first, second, ...others] = groups
  if (!first || !second || first.aspect) return groups
  return [{ title: second.title, samples: [...first.samples, ...second.samples] }, ...others]
}
