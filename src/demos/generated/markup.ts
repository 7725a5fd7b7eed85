import { escapeHtml } from '../../support/html.ts'

export interface Markup {
  tag: string
  classes?: string[]
  attributes?: Record<string, string>
  children?: (Markup | string)[]
}

const VOID_TAGS = new Set(['input', 'img', 'hr'])
const LONGEST_LINE = 100

/** As a person would write it: what is short or holds text stays on one line. */
export function toHtml({ tag, classes = [], attributes = {}, children = [] }: Markup, indent = ''): string {
  const pairs = Object.entries({ ...(classes.length > 0 && { class: classes.join(' ') }), ...attributes })
  const open = `<${tag}${pairs.map(([name, value]) => (value ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`)).join('')}>`
  if (VOID_TAGS.has(tag)) return open
  const inner = children.map((child) => (typeof child === 'string' ? escapeHtml(child) : toHtml(child, `${indent}  `)))
  const line = `${open}${inner.join('')}</${tag}>`
  const holdsText = children.every((child) => typeof child === 'string') || typeof children[0] === 'string'
  if (holdsText || (inner.length === 1 && line.length < LONGEST_LINE && !line.includes('\n'))) return line
  return [open, ...inner.map((html) => `${indent}  ${html}`), `${indent}</${tag}>`].join('\n')
}
