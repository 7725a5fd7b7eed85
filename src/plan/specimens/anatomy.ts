import { grouped } from '../grouped.ts'
import { mentions } from '../words.ts'
import type { Block } from './blocks.ts'
import { element, tagFor, tagsInside } from './elements.ts'
import { nests } from './kinship.ts'
import { lookOf } from './look.ts'
import type { Markup } from './markup.ts'
import type { Sheet } from './sheet.ts'
import { lastWord, marksCurrent, type Role, roleOf } from './vocabulary.ts'

type Content = (Markup | string)[]

const SENTENCE = 'Some text to show how it reads.'

/** Builds the markup of a block from the parts whose names say what they are for. */
export class Anatomy {
  readonly #name: string
  readonly #sheet: Sheet
  readonly #parts: Map<Role, string[]>
  readonly #inside: Set<string>
  readonly #tag: string | undefined

  constructor({ name, parts }: Block, sheet: Sheet) {
    this.#name = name
    this.#sheet = sheet
    const shown = parts.filter((part) => roleOf(part) === 'input' || !lookOf([part], sheet).isHidden)
    this.#parts = grouped(
      shown.toSorted((a, b) => a.split(/[-_]+/).length - b.split(/[-_]+/).length),
      roleOf,
    )
    this.#inside = tagsInside(name, sheet)
    this.#tag = tagFor(name, sheet)
  }

  /** The block with `classes`, saying `label` in the first place that has text. */
  markup(classes: string[], label: string): Markup {
    const { isInline, isShape } = lookOf(classes, this.#sheet)
    const tag = this.#tag
    if (tag === 'table') return this.#withTableParts(element(tag, classes, label))
    if (tag && !/^(ul|ol|div|nav|details|fieldset|blockquote)$/.test(tag)) {
      const made = element(tag, classes, label)
      return isShape && tag === 'button' ? { ...made, attributes: { 'aria-label': label }, children: [] } : made
    }
    const children = isShape ? [] : this.#content(label)
    if (!children) return element(tag ?? (isInline ? 'span' : 'div'), classes, label)
    const holdsItems = children.some((child) => typeof child !== 'string' && child.tag === 'li')
    const plainTag = tag === 'ul' || !tag ? 'div' : tag
    return { tag: holdsItems ? 'ul' : plainTag, classes, attributes: tag === 'details' ? { open: '' } : {}, children }
  }

  /** The plainest part of a role. One named after another part (`card-header-title`) belongs to that part alone. */
  #part(role: Role, within?: string): string | undefined {
    const all = [...this.#parts.values()].flat()
    const isNamedAfter = (part: string, other: string): boolean => part.startsWith(`${other}-`)
    const isPlain = (part: string): boolean =>
      !part.startsWith(this.#name) || /^[-_]+(list-)?[a-z]+$/i.test(part.slice(this.#name.length))
    return this.#parts
      .get(role)
      ?.find((part) => (within ? isNamedAfter(part, within) : isPlain(part) && all.length > 0))
  }

  #wrap(part: string | undefined, children: Content, tag = 'div'): Content {
    if (!part) return children
    const own = tagFor(part, this.#sheet)
    if (own === 'a' || own === 'button') return [{ ...element(own, [part], ''), children }]
    return [{ tag: own === 'summary' || own === 'legend' ? own : tag, classes: [part], children }]
  }

  #content(label: string): Content | undefined {
    const content =
      this.#group(label) ??
      this.#choice(label) ??
      this.#regions(label) ??
      this.#items(label) ??
      this.#bar() ??
      this.#tags(label)
    return content && this.#wrap(this.#part('wrapper'), content)
  }

  /** `.button-group > .button` and `.tags .tag` hold several of another block. */
  #group(label: string): Content | undefined {
    const member = this.#sheet
      .rulesWith(this.#name)
      .flatMap((rule) => rule.source.classes.filter((name) => nests(rule, this.#name, name)))
      .find((name) => !name.startsWith(`${this.#name}-`) && name !== this.#name && mentions(this.#name, name))
    if (!member) return undefined
    const isPlain = !lookOf([member], this.#sheet).hasBox
    const dress = [`${member}-primary`, `${member}--primary`].filter((name) => isPlain && this.#sheet.has(name))
    return [label, 'Two', 'Three'].map((text) =>
      element(tagFor(member, this.#sheet) ?? 'div', [member, ...dress], text),
    )
  }

  /** A checkbox or radio button with its label. */
  #choice(label: string): Content | undefined {
    const input = this.#part('input')
    const caption = this.#parts.get('title')?.find((part) => lastWord(part) === 'label')
    if (!input || !/check|radio|switch|toggle/.test(input)) return undefined
    const box = element('input', [input], label)
    const checked = { ...box, attributes: { ...box.attributes, checked: '' } }
    return this.#wrap(this.#part('item'), [checked, element('label', caption ? [caption] : [], label)])
  }

  /** A header, a body and a footer, with a title and text where they fit. */
  #regions(label: string): Content | undefined {
    const [head, body, foot, title, text, item] = (['head', 'body', 'foot', 'title', 'text', 'item'] as const).map(
      (role) => this.#part(role),
    )
    if (!head && !body && !title && !text) return undefined
    if (item && !head && !body && !(title && text) && lookOf([title ?? text ?? ''], this.#sheet).hasBox === false)
      return undefined
    const titleMargin = this.#sheet.styleOf([title ?? ''])
    const titleInHead = head && !titleMargin.has('margin-bottom') ? title : undefined
    const headTitle =
      head && (this.#part('title', head) ?? this.#part('text', head) ?? titleInHead ?? (item && this.#part('link')))
    const bodyTitle = title === headTitle ? undefined : title
    const itemsInside = item && !(head && body) && !(title && text) ? this.#items('One') : undefined
    const hasHeading = head ?? bodyTitle
    const regions = [
      ...(head ? this.#wrap(head, this.#wrap(headTitle, [label], 'span')) : []),
      ...(bodyTitle && itemsInside ? this.#wrap(bodyTitle, [head ? 'Title' : label]) : []),
      ...this.#wrap(
        body,
        itemsInside ?? [
          ...(bodyTitle ? this.#wrap(bodyTitle, [head ? 'Title' : label]) : []),
          ...this.#wrap(text, [hasHeading ? SENTENCE : label]),
        ],
      ),
      ...(foot ? this.#wrap(foot, this.#wrap(this.#part('item', foot), ['Footer'])) : []),
    ]
    return item && !itemsInside ? this.#wrap(item, regions) : regions
  }

  /** Three items, the first marked as current if the library can do so. */
  #items(label: string): Content | undefined {
    const list = this.#part('list')
    const inside = new Set([...this.#inside, ...(list ? tagsInside(list, this.#sheet) : [])])
    const link = this.#part('link')
    const isList = Boolean(list) || this.#tag === 'ul' || inside.has('li')
    const item = this.#part('item')
    if (this.#isProse() || (!item && !isList)) return undefined
    const hasLinks = link || inside.has('a') || (item && tagsInside(item, this.#sheet).has('a'))
    const items = [label, 'Two', 'Three'].map((text, index): Markup => {
      const onLink = index === 0 && link ? this.#currentClass(link) : []
      const onItem = index === 0 && onLink.length === 0 ? this.#currentClass(item) : []
      const anchor = hasLinks ? element('a', link ? [link, ...onLink] : [], text) : text
      return { tag: isList ? 'li' : 'div', classes: item ? [item, ...onItem] : onItem, children: [anchor] }
    })
    if (list) return this.#wrap(list, items, 'ul')
    return isList && this.#tag !== 'ul' && inside.has('ul') ? [{ tag: 'ul', children: items }] : items
  }

  #currentClass(part: string | undefined): string[] {
    const steps = this.#sheet.rulesWith(part ?? this.#name).flatMap((rule) => rule.steps)
    const marked = steps.filter((step) => (part ? step.classes.includes(part) : step.tag === 'li'))
    return marked.flatMap((step) => step.classes.filter(marksCurrent)).slice(0, 1)
  }

  #bar(): Content | undefined {
    const bar = this.#part('bar')
    return bar ? [{ tag: 'div', classes: [bar], attributes: { style: 'width: 60%' } }] : undefined
  }

  #isProse(): boolean {
    return this.#inside.has('h2') && this.#inside.has('p')
  }

  /** Bare elements that the block styles: running text, or the control that it wraps. */
  #tags(label: string): Content | undefined {
    if (this.#isProse()) return [element('h2', [], label), element('p', [], SENTENCE), element('ul', [], 'One')]
    const control = ['select', 'textarea', 'table'].find((tag) => this.#inside.has(tag) && mentions(this.#name, tag))
    return control ? [element(control, [], label)] : undefined
  }

  #withTableParts(markup: Markup): Markup {
    const words: Partial<Record<string, string>> = { thead: 'head', tbody: 'body', tr: 'row', th: 'header', td: 'cell' }
    const part = `${this.#name}__${words[markup.tag]}`
    const children = markup.children?.map((child) => (typeof child === 'string' ? child : this.#withTableParts(child)))
    return { ...markup, classes: this.#sheet.has(part) ? [part] : markup.classes, children }
  }
}
