import { element } from './elements.ts'
import type { Markup } from './markup.ts'
import type { Rule } from './sheet.ts'

const FAMILIES = {
  Headings: 'h1 h2 h3 h4 h5 h6',
  Text: 'p a strong em small mark code kbd blockquote pre hr',
  Lists: 'ul ol',
  Table: 'table',
  Controls: 'button input select textarea progress meter',
  Disclosure: 'details',
}
const STYLING = /^(color|background|border|font-size|font-family|font-weight|padding|box-shadow)/
const TABLE_TAGS = /^t(head|body|r|h|d)$/

/** Samples of the elements that rules style without any class. */
export function bareElements(rules: Rule[]): { title: string; samples: Markup[] }[] {
  const styled = new Set(
    rules.flatMap(({ steps: [step, ...others], source }) => {
      const isBare =
        step && others.length === 0 && step.classes.length === 0 && !step.isConditional && !step.pseudoElement
      if (!isBare || !source.declarations.some(([property]) => STYLING.test(property))) return []
      if (step.type) return step.type === 'text' ? 'input' : []
      return step.tag?.replace(TABLE_TAGS, 'table') ?? []
    }),
  )
  return Object.entries(FAMILIES).flatMap(([title, tags]) => {
    const samples = tags.split(' ').flatMap((tag) => (styled.has(tag) ? element(tag, [], `<${tag}>`) : []))
    return samples.length > 0 ? { title, samples } : []
  })
}
