import { type Container, type Document, parse, type Root } from 'postcss'

/** Gives nothing where interpolation has let Sass write text that is not CSS. */
export function parseCss(css: string): Root | undefined {
  try {
    return parse(css, { map: false })
  } catch {
    return undefined
  }
}

/** The at-rules around a node, outermost first. */
export function conditionsOf(parent: Container | Document | undefined): string[] {
  if (!parent) return []
  const outer = conditionsOf(parent.parent)
  return 'params' in parent && 'name' in parent ? [...outer, `@${parent.name} ${parent.params}`.trim()] : outer
}
