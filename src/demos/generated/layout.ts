import { escapeHtml } from '../../support/html.ts'
import { type Markup, toHtml } from './markup.ts'

export interface Specimen {
  title: string
  html: string
  /** `html` as its frame has it: laid out and labelled. */
  arranged: string
}

export interface Sample {
  markup: Markup
  /** The selector that it shows. */
  label: string
  shape: 'inline' | 'box' | 'text'
}

export const LAYOUTS = {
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
function labelOf({ markup, label }: Sample): string {
  return says(markup, label) ? '' : caption(label)
}

export function caption(label: string): string {
  return `<div style="margin-bottom: 0.25rem; font: 0.75rem monospace">${escapeHtml(label)}</div>`
}

function layoutOf(samples: Sample[]): string {
  const isField = ({ markup }: Sample): boolean => /^(input|textarea)$/.test(markup.tag)
  if (samples.every((sample) => sample.shape === 'inline' && !isField(sample))) return LAYOUTS.inline
  const isText = ({ shape, markup }: Sample): boolean => shape === 'text' && typeof markup.children?.[0] === 'string'
  return samples.length < FEWEST_IN_COLUMNS || samples.some(isText) ? LAYOUTS.text : LAYOUTS.box
}

/** Small things in a row, text in lines, and boxes in as many columns as fit. Readers copy the samples alone. */
export function arrange(title: string, samples: Sample[]): Specimen {
  const html = samples.map(({ markup }) => toHtml(markup)).join('\n')
  // Each has a cell of its own, since a grid would stretch an inline element.
  const cells = samples.map((sample) => `<div>${labelOf(sample)}${toHtml(sample.markup)}</div>`)
  return { title, html, arranged: `<div style="${layoutOf(samples)}">${cells.join('\n')}</div>` }
}
