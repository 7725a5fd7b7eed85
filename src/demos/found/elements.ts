import { type Handler, Parser } from 'htmlparser2'
import { memoize } from '../../support/memoize.ts'
import type { Demo } from '../demo.ts'

/** An element of some markup. Offsets are into that markup, and `end` is past its closing tag. */
export interface MarkupElement {
  tag: string
  /** Elements with the same attribute share one list. */
  classes: string[]
  isHidden: boolean
  start: number
  end: number
  parent?: MarkupElement
  /** The element right before it under the same parent. */
  previous?: MarkupElement
}

const ENTITY_IN_CLASS = /class\s*=\s*(?:"[^"&]*|'[^'&]*|[^\s>&]*)&/i

/** Every element, in the order of the opening tags. */
export function elementsOf(html: string): MarkupElement[] {
  const elements: MarkupElement[] = []
  let parent: MarkupElement | undefined
  let previous: MarkupElement | undefined
  const classList = memoize((attribute: string): string[] => attribute.match(/\S+/g) ?? [])
  const handler: Partial<Handler> = {
    onopentag(tag, attributes) {
      const classes = classList(attributes.class ?? '')
      const { startIndex: start, endIndex } = parser
      parent = { tag, classes, isHidden: 'hidden' in attributes, start, end: endIndex + 1, parent, previous }
      previous = undefined
      elements.push(parent)
    },
    onclosetag(_, isImplied) {
      if (!parent) return
      // An element with no closing tag ends where the tag that closes it starts.
      parent.end = Math.max(parent.end, isImplied ? parser.startIndex : parser.endIndex + 1)
      previous = parent
      parent = parent.parent
    },
  }
  // The parser skips text in one step where it need not look for entities.
  const parser: Parser = new Parser(handler, { decodeEntities: ENTITY_IN_CLASS.test(html) })
  parser.end(html)
  return elements
}

export function classesOf(elements: MarkupElement[]): string[] {
  return [...new Set([...new Set(elements.map(({ classes }) => classes))].flat())]
}

/** The classes that a demo uses. Those of found markup are known already. */
export function classesIn({ classes, html }: Demo): string[] {
  return classes ?? classesOf(elementsOf(html))
}
