import { type Markup, toHtml } from './markup.ts'

export interface Sample {
  markup: Markup
  /** The selector that it shows. */
  label: string
  shape: 'inline' | 'box' | 'text'
}

const LAYOUTS = {
  inline: 'display: flex; flex-wrap: wrap; align-items: center; gap: 0.75rem',
  box: 'display: grid; grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr)); align-items: start; gap: 1rem',
  text: 'display: grid; gap: 0.75rem',
}
const FEWEST_IN_COLUMNS = 4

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

function layoutOf(samples: Sample[]): string {
  const isField = ({ markup }: Sample): boolean => /^(input|textarea)$/.test(markup.tag)
  if (samples.every((sample) => sample.shape === 'inline' && !isField(sample))) return LAYOUTS.inline
  const isText = ({ shape, markup }: Sample): boolean => shape === 'text' && typeof markup.children?.[0] === 'string'
  return samples.length < FEWEST_IN_COLUMNS || samples.some(isText) ? LAYOUTS.text : LAYOUTS.box
}

/** Small things in a row, text in lines, and boxes in as many columns as fit. */
export function arrange(samples: Sample[]): string {
  const style = layoutOf(samples)
  // A grid would stretch an inline element across its cell.
  const children = samples.map((sample) => {
    const shown = labelled(sample)
    const stretches =
      style !== LAYOUTS.inline && shown === sample.markup && (sample.shape === 'inline' || shown.tag === 'button')
    return stretches && samples.length > 1 ? { tag: 'div', children: [shown] } : shown
  })
  const [only] = children
  return toHtml(only && children.length === 1 ? only : { tag: 'div', attributes: { style }, children })
}
