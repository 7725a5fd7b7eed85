import { containsWords, wordsOf } from '../../support/words.ts'
import { appearanceOf } from './appearance.ts'
import type { Block } from './blocks.ts'
import { element, tagFor, tagsInside } from './elements.ts'
import type { Markup } from './markup.ts'
import { belongsTo, nests } from './relations.ts'
import type { Sheet } from './sheet.ts'
import { marksCurrent, type Role, roleOf } from './vocabulary.ts'

type Content = (Markup | string)[]

const SENTENCE = 'Some text to show how it reads.'
const CONTROL = /^(input|select|textarea|table)$/
/** A block with more BEM elements than this has a structure that its selectors do not tell. */
const MOST_ELEMENTS = 6

const three = (label: string): string[] => [label, 'Two', 'Three']

/** The shortest-named part that has this role, and can be seen. */
function partFor(role: Role, parts: string[], sheet: Sheet): string | undefined {
  const fitting = parts.filter((part) => roleOf(part) === role && !appearanceOf([part], sheet).isHidden)
  return fitting.sort((a, b) => a.length - b.length)[0]
}

/** `.field > input` has an input, and so has a block that is named after the control that it styles. */
function control({ name }: Block, label: string, sheet: Sheet): Content | undefined {
  const inner = sheet.rulesWith(name).flatMap(({ compounds: [first, second] }) => {
    const isBare = first.classes.join() === name && second?.classes.length === 0 && CONTROL.test(second.tag ?? '')
    return isBare && (second.combinator === '>' || containsWords(name, second.tag ?? '')) ? second : []
  })
  const [first] = inner
  if (!first?.tag || first.type) return undefined
  return [element(first.tag, [], label)]
}

/** `.chip-group > .chip` and `.chips .chip` hold several of another block. */
function members({ name }: Block, label: string, sheet: Sheet): Content | undefined {
  const isPlural = (member: string): boolean =>
    name === `${member}s` || (wordsOf(name).includes('group') && containsWords(name, member))
  const member = sheet
    .rulesWith(name)
    .flatMap((rule) => rule.source.classes.filter((other) => other !== name && nests(rule, name, other)))
    .find(isPlural)
  if (!member) return undefined
  const tag = tagFor(member, sheet) ?? (appearanceOf([member], sheet).isInline ? 'span' : 'div')
  return three(label).map((text) => element(tag, [member], text))
}

/** Three items of a block that is a list, the first marked as current if the library can do so. */
function items({ name, parts }: Block, label: string, sheet: Sheet): Content | undefined {
  const hasItems = sheet
    .rulesWith(name)
    .some(({ compounds: [, second] }) => second?.combinator === '>' && second.tag === 'li')
  if (!hasItems && tagFor(name, sheet) !== 'ul') return undefined
  const link = partFor('link', parts, sheet)
  const holders = link ? sheet.rulesWith(link).flatMap((rule) => rule.compounds[0].classes) : []
  const item = partFor('item', [...parts, ...holders], sheet)
  const hasLink = link !== undefined || [name, item ?? name].some((each) => tagsInside(each, sheet).has('a'))
  const current = (part: string | undefined): string[] => {
    const compounds = sheet.rulesWith(part ?? name).flatMap((rule) => rule.compounds)
    const marked = compounds.filter(({ classes, tag }) => (part ? classes.includes(part) : tag === 'li'))
    return marked.flatMap(({ classes }) => classes.filter(marksCurrent)).slice(0, 1)
  }
  return three(label).map((text, index): Markup => {
    const onLink = index === 0 && link ? current(link) : []
    const onItem = index === 0 && onLink.length === 0 ? current(item) : []
    const child = hasLink ? element('a', link ? [link, ...onLink] : [], text) : text
    return { tag: 'li', classes: item ? [item, ...onItem] : onItem, children: [child] }
  })
}

/** A header, a body and a footer, as far as the CSS puts such parts inside the block. */
function regions({ name, parts }: Block, label: string, sheet: Sheet): Content | undefined {
  const inside = parts.filter((part) => belongsTo(part, name, sheet))
  const roles: Role[] = ['header', 'title', 'body', 'text', 'footer']
  const [header, title, body, text, footer] = roles.map((role) => partFor(role, inside, sheet))
  if (!(header ?? title ?? body ?? text) || partFor('item', inside, sheet)) return undefined
  const wrap = (part: string | undefined, children: Content): Content =>
    part ? [{ tag: 'div', classes: [part], children }] : children
  const heading = header || title ? wrap(header, wrap(title, [label])) : []
  const words = wrap(text, [heading.length > 0 ? SENTENCE : label])
  return [
    ...(header ? [...heading, ...wrap(body, words)] : wrap(body, [...heading, ...words])),
    ...(footer ? wrap(footer, ['Footer']) : []),
  ]
}

/** Gives a block's markup for some classes, with `label` in the first place that has text, or none that would mislead. */
export function markupMaker(block: Block, sheet: Sheet): (classes: string[], label: string) => Markup | undefined {
  const { name, parts } = block
  const tag = block.tag ?? tagFor(name, sheet)
  const isContainer = tag === undefined || /^(ul|ol|div|nav)$/.test(tag)
  const builder = isContainer
    ? [control, members, items, regions].find((build) => build(block, name, sheet))
    : undefined
  const elements = parts.filter((part) => part.startsWith(`${name}__`))

  return (classes, label) => {
    const { isInline, isShape, hasPadding } = appearanceOf(classes, sheet)
    if (isContainer && elements.length > MOST_ELEMENTS) return undefined
    const children = builder?.(block, label, sheet)
    if (children) return { tag: builder === items ? (tag ?? 'ul') : (block.tag ?? 'div'), classes, children }
    // A container with parts and no padding is only their frame.
    if (isContainer && parts.length > 0 && !hasPadding) return undefined
    const plain = element(tag ?? (isInline ? 'span' : 'div'), classes, label)
    if (!isShape || tag === 'input') return plain
    return { ...plain, attributes: tag === 'button' ? { 'aria-label': label } : {}, children: [] }
  }
}
