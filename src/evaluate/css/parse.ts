import { type Container, type Document, parse, type Root, type Rule } from 'postcss'

/** Gives nothing where interpolation has let Sass write text that is not CSS. */
export function parsed(css: string): Root | undefined {
  try {
    return parse(css, { map: false })
  } catch {
    return undefined
  }
}

/** PostCSS's own splitting goes character by character, which only a list with brackets, quotes or escapes needs. */
export function selectorsOf(rule: Rule): string[] {
  return /[("'\\]/.test(rule.selector) ? rule.selectors : rule.selector.split(/\s*,\s*/)
}

/** The at-rules around a node, outermost first. */
export function conditionsOf(parent: Container | Document | undefined): string[] {
  if (!parent) return []
  const outer = conditionsOf(parent.parent)
  return 'params' in parent && 'name' in parent ? [...outer, `@${parent.name} ${parent.params}`.trim()] : outer
}
