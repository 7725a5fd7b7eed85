import type { CompiledSelector } from '../../model/evaluation.ts'
import type { Item } from '../../model/item.ts'
import { escapeHtml } from '../../support/html.ts'

const PLACEHOLDER = /( ?)(?:\{\{ ?modifier_class ?\}\}|\{\$modifiers\}|\[modifier class\])/g

export interface Variant {
  title?: string
  html: string
  css: string
}

/** A reader cannot hover over every demo at once, so the rules of a state are repeated for a class. */
function stateRules(state: string, selectors: CompiledSelector[]): string {
  return selectors
    .filter(({ selector, conditions }) => conditions.length === 0 && selector.includes(`:${state}`))
    .map(({ selector, declarations }) => {
      const body = declarations.map(([property, value]) => `${property}:${value}`).join(';')
      return `${selector.replaceAll(`:${state}`, `.pseudo-class-${state}`)}{${body}}`
    })
    .join('\n')
}

/** Markup as it is and, where it has KSS's placeholder, once for each modifier. */
export function variantsOf(html: string, { modifiers = [] }: Item, selectors: CompiledSelector[]): Variant[] {
  const plain = html.replace(PLACEHOLDER, '')
  if (plain === html) return [{ html, css: '' }]
  const variants = modifiers.map(({ name, description }) => {
    const classes = escapeHtml(name.replaceAll(':', ' pseudo-class-').replaceAll('.', ' ').trim())
    return {
      title: description ? `${name}: ${description}` : name,
      html: html.replace(PLACEHOLDER, (_, space: string) => space + classes),
      css: [...name.matchAll(/:([\w-]+)/g)].map(([, state = '']) => stateRules(state, selectors)).join('\n'),
    }
  })
  return [{ html: plain, css: '' }, ...variants]
}
