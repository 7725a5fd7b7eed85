import { groupBy } from '../../../support/group-by.ts'
import { t } from '../../../support/labels/browser.ts'
import type { Change } from '../protocol.ts'

// The change of a custom property has the property's name as its `variable`, and its selector as the one key of `path`.

export function isPropertyChange({ variable }: Pick<Change, 'variable'>): boolean {
  return variable.startsWith('--')
}

/** The rules that make these changes, when they come after the library's CSS. */
export function propertyCss(changes: Change[]): string {
  const rules = [...groupBy(changes, ({ path }) => path[0])].map(([selector, members]) => {
    const declarations = members.map(({ variable, value }) => `  ${variable}: ${value};\n`)
    return `${selector} {\n${declarations.join('')}}\n`
  })
  return rules.join('\n')
}

/**
 * The change with its value on one line. It may come from a stranger's link, so this throws unless the browser reads
 * it as one rule with one declaration, which leaves the next rule alone.
 */
export function readPropertyChange({ variable, path, value: typed }: Change): Change {
  const change = { variable, path, value: typed.trim().replace(/\s*;$/, '').replace(/\s+/g, ' ') }
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(`${propertyCss([change])}a{}`)
  const [rule] = sheet.cssRules
  const isAlone = sheet.cssRules.length === 2 && rule instanceof CSSStyleRule && rule.style.length === 1
  const isPlain = path.length === 1 && /^--[^\s:;{}]+$/.test(variable) && !/[{};@]/.test(path.join())
  const withoutStrings = change.value.replace(/"[^"\\]*"|'[^'\\]*'/g, '')
  if (!isAlone || !isPlain || /[{};]/.test(withoutStrings)) throw new Error(t('editor.oneValue'))
  return change
}
