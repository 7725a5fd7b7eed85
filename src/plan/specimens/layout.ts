import { type Markup, toHtml } from './markup.ts'

export interface Sample {
  markup: Markup
  /** The selector that it shows. */
  label: string
  isInline: boolean
}

const ROW = 'display: flex; flex-wrap: wrap; align-items: center; gap: 0.75rem'
const COLUMNS = 'display: grid; grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr)); gap: 1rem'
const STACK = 'display: grid; gap: 0.75rem'

function says({ attributes, children = [] }: Markup, label: string): boolean {
  return (
    attributes?.value === label ||
    children.some((child) => (typeof child === 'string' ? child === label : says(child, label)))
  )
}

/** A sample with no room for text has its label above it. */
function labelled({ markup, label }: Sample): Markup {
  if (says(markup, label)) return markup
  return { tag: 'div', children: [{ tag: 'div', children: [{ tag: 'small', children: [label] }] }, markup] }
}

/** Small things in a row, and the others in as many columns as fit. */
export function arrange(samples: Sample[]): string {
  const children = samples.map(labelled)
  const [only] = children
  if (only && children.length === 1) return toHtml(only)
  const isRow = samples.every(
    ({ markup, isInline }) => (isInline && !/^(input|textarea)$/.test(markup.tag)) || markup.tag === 'button',
  )
  const isText = samples.some(({ markup }) => /^(h\d|p)$/.test(markup.tag)) || samples.length < 4
  const style = isRow ? ROW : isText ? STACK : COLUMNS
  return toHtml({ tag: 'div', attributes: { style }, children })
}
