import type { CompiledSelector } from '../../model/evaluation.ts'
import type { Item } from '../../model/item.ts'
import { escapeHtml } from '../../support/html.ts'
import { modifierClass, stateRules, withModifierAttributes } from './kss-modifier.ts'

const PLACEHOLDER = /( ?)(?:\{\{ ?modifier_class ?\}\}|\{\$modifiers\}|\[modifier class\])/g

export interface Variant {
  title?: string
  html: string
  css: string
}

/** Markup as it is and, where it has KSS's placeholder, once for each modifier. */
export function variantsOf(html: string, { modifiers = [] }: Item, selectors: CompiledSelector[]): Variant[] {
  const plain = html.replace(PLACEHOLDER, '')
  if (plain === html) return [{ html, css: '' }]
  const variants = modifiers.map(({ name, description }) => {
    const classes = escapeHtml(modifierClass(name))
    return {
      title: description ? `${name}: ${description}` : name,
      html: withModifierAttributes(html, name, PLACEHOLDER).replace(
        PLACEHOLDER,
        (_, space: string) => classes && space + classes,
      ),
      css: stateRules(name, selectors),
    }
  })
  return [{ html: plain, css: '' }, ...variants]
}
