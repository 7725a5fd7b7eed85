import { escapeHtml } from '../../support/html.ts'

/** Where KSS markup takes a modifier's classes, in the spellings of kss-node and of SC5. */
export const MODIFIER_PLACEHOLDER = /( ?)(?:\{\{ ?modifier_class ?\}\}|\{\$modifiers\}|\[modifier class\])/g
/** The same, or any use of the variable in a template. */
export const MODIFIER_MARK = /modifier_class|\{\$modifiers\}|\[modifier class\]/

export function withModifierClass(html: string, classes: string): string {
  return html.replace(MODIFIER_PLACEHOLDER, (_, space: string) => classes && space + escapeHtml(classes))
}
