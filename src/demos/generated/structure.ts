import { containsWords, wordsOf } from '../../support/words.ts'
import { appearanceOf } from './appearance.ts'
import type { Block } from './blocks.ts'
import { element, tagFor, tagsInside } from './elements.ts'
import type { Markup } from './markup.ts'
import { type Parts, partsOf } from './parts.ts'
import { nests } from './relations.ts'
import type { Sheet } from './sheet.ts'
import { marksCurrent } from './vocabulary.ts'

type Content = (Markup | string)[]

/** All that is known of a block's structure. */
interface Structure {
  name: string
  tag?: string
  parts: Parts
  /** The bare elements that its rules style. */
  inside: Set<string>
  sheet: Sheet
}

const SENTENCE = 'Some text to show how it reads.'
const CONTAINER = /^(ul|ol|div|nav|details|fieldset|blockquote)$/
const TABLE_PARTS: Partial<Record<string, string>> = {
  thead: 'head',
  tbody: 'body',
  tr: 'row',
  th: 'header',
  td: 'cell',
}

const three = (label: string): string[] => [label, 'Two', 'Three']

/** `children` inside the element of a part, or as they are if the block has no such part. */
function wrap(part: string | undefined, children: Content, sheet: Sheet, tag = 'div'): Content {
  if (!part) return children
  const own = tagFor(part, sheet) ?? ''
  return [{ ...element(/^(a|button|summary|legend)$/.test(own) ? own : tag, [part], ''), children }]
}

/** `.button-group > .button` and `.tags .tag` hold several of another block. */
function members({ name, sheet }: Structure, label: string): Content | undefined {
  const isPlural = (member: string): boolean =>
    name === `${member}s` || (wordsOf(name).includes('group') && containsWords(name, member))
  const member = sheet
    .rulesWith(name)
    .flatMap((rule) => rule.source.classes.filter((other) => other !== name && nests(rule, name, other)))
    .find(isPlural)
  if (!member) return undefined
  const { hasBox, isInline } = appearanceOf([member], sheet)
  const colourClasses = [`${member}-primary`, `${member}--primary`].filter((colour) => !hasBox && sheet.has(colour))
  return three(label).map((text) =>
    element(tagFor(member, sheet) ?? (isInline ? 'span' : 'div'), [member, ...colourClasses], text),
  )
}

/** A checkbox or radio button with its label. */
function choice({ name, parts, inside, sheet }: Structure, label: string): Content | undefined {
  if (!/check|radio/.test(name) || !(parts.input || inside.has('input'))) return undefined
  const type = name.includes('radio') ? 'radio' : 'checkbox'
  const box = {
    tag: 'input',
    classes: parts.input ? [parts.input] : [],
    attributes: { type, checked: '', 'aria-label': label },
  }
  return wrap(parts.item, [box, element('label', parts.label ? [parts.label] : [], label)], sheet)
}

function runningText({ inside }: Structure, label: string): Content | undefined {
  if (!inside.has('h2') || !inside.has('p')) return undefined
  return [element('h2', [], label), element('p', [], SENTENCE), element('ul', [], 'One')]
}

function currentClass({ name, sheet }: Structure, part: string | undefined): string[] {
  const compounds = sheet.rulesWith(part ?? name).flatMap((rule) => rule.compounds)
  const marked = compounds.filter((compound) => (part ? compound.classes.includes(part) : compound.tag === 'li'))
  return marked.flatMap((compound) => compound.classes.filter(marksCurrent)).slice(0, 1)
}

/** Three items, the first marked as current if the library can do so. */
function items(structure: Structure, label: string): Content | undefined {
  const { tag, parts, sheet } = structure
  const { list } = parts
  const title = tag === 'ul' ? parts.title : undefined
  const item = parts.item ?? title
  const link = parts.link ?? (parts.item && title)
  const inside = new Set(
    [structure.inside, ...[list, item].map((part) => (part ? tagsInside(part, sheet) : []))].flatMap((tags) => [
      ...tags,
    ]),
  )
  const isList = Boolean(list) || tag === 'ul' || structure.inside.has('li')
  if (!item && !isList) return undefined
  const made = three(label).map((text, index): Markup => {
    const onLink = index === 0 && link ? currentClass(structure, link) : []
    const onItem = index === 0 && onLink.length === 0 ? currentClass(structure, item) : []
    const child = link || inside.has('a') ? element('a', link ? [link, ...onLink] : [], text) : text
    return { tag: isList ? 'li' : 'div', classes: item ? [item, ...onItem] : onItem, children: [child] }
  })
  if (list) return wrap(list, made, sheet, 'ul')
  return isList && tag !== 'ul' && inside.has('ul') ? [{ tag: 'ul', children: made }] : made
}

/** A header, a body and a footer, with a title and text or items where they fit. */
function regions(structure: Structure, label: string): Content | undefined {
  const { sheet, parts } = structure
  const { head, headTitle, body, foot, footItem, title, text, item, list } = parts
  const isOneItem = Boolean((head && body) || (title && text && !list))
  const listed = !isOneItem && (item || list) ? items(structure, 'One') : undefined
  const isHeading = title && sheet.styleOf([title]).has('font-size') && !sheet.styleOf([title]).has('display')
  if (structure.tag === 'ul' || !(head || (listed ? isHeading : body || title || text))) return undefined
  const heading = title ? wrap(title, [head ? 'Title' : label], sheet) : []
  const isOneLine =
    !body &&
    !text &&
    /inline|flex/.test(
      `${sheet.styleOf([structure.name]).get('display')} ${sheet.styleOf([title ?? '']).get('display')}`,
    )
  const words = head || title ? (isOneLine ? [] : [SENTENCE]) : [label]
  const made = [
    ...(head ? wrap(head, wrap(headTitle, [label], sheet, 'span'), sheet) : []),
    ...wrap(body, [...heading, ...(listed ?? wrap(text, words, sheet))], sheet),
    ...(foot ? wrap(foot, wrap(footItem, ['Footer'], sheet), sheet) : []),
  ]
  return isOneItem ? wrap(item, made, sheet) : made
}

function bar({ parts }: Structure): Content | undefined {
  return parts.bar ? [{ tag: 'div', classes: [parts.bar], attributes: { style: 'width: 60%' } }] : undefined
}

/** `.select select` styles a bare control. */
function control({ name, inside }: Structure, label: string): Content | undefined {
  const tag = ['select', 'textarea', 'table'].find(
    (candidate) => inside.has(candidate) && containsWords(name, candidate),
  )
  return tag ? [element(tag, [], label)] : undefined
}

/** A box with margins of its own and next to no padding counts on the margins of its paragraphs. */
function paragraph({ name, sheet }: Structure, label: string): Content | undefined {
  const style = sheet.styleOf([name])
  const isTight = /^0?\.[0-2]\d*r?em [1-9]/.test(style.get('padding') ?? '') && /^[1-9]/.test(style.get('margin') ?? '')
  return isTight && !style.has('display') ? [element('p', [], label)] : undefined
}

function wrappedText({ parts }: Structure, label: string): Content | undefined {
  return parts.wrapper ? [label] : undefined
}

const BUILDERS = [members, choice, runningText, regions, items, bar, control, paragraph, wrappedText]

function withTableParts(markup: Markup, structure: Structure): Markup {
  const part = `${structure.name}__${TABLE_PARTS[markup.tag]}`
  const children = markup.children?.map((child) =>
    typeof child === 'string' ? child : withTableParts(child, structure),
  )
  return { ...markup, classes: structure.sheet.has(part) ? [part] : markup.classes, children }
}

/** Gives a block's markup for some classes, with `label` in the first place that has text. */
export function markupMaker(block: Block, sheet: Sheet): (classes: string[], label: string) => Markup {
  const { name } = block
  const tag = block.tag ?? tagFor(name, sheet)
  const structure = { name, tag, parts: partsOf(block, sheet), inside: tagsInside(name, sheet), sheet }
  const builder = BUILDERS.find((build) => build(structure, name))

  return (classes, label) => {
    const { isInline, isShape } = appearanceOf(classes, sheet)
    const plain = element(tag ?? (isInline ? 'span' : 'div'), classes, label)
    if (tag === 'table') return withTableParts(plain, structure)
    if (isShape && tag !== 'input')
      return { ...plain, attributes: tag === 'button' ? { 'aria-label': label } : {}, children: [] }
    const content = (!tag || CONTAINER.test(tag)) && builder?.(structure, label)
    if (!content) return plain
    const holdsItems = content.some((child) => typeof child !== 'string' && child.tag === 'li')
    if (holdsItems) return { tag: tag === 'ol' ? tag : 'ul', classes, children: content }
    return { ...plain, tag: tag && tag !== 'ul' ? tag : 'div', children: wrap(structure.parts.wrapper, content, sheet) }
  }
}
