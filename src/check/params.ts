import type { Item, Param, Tags } from '../model/item.ts'
import { canonicalName } from '../support/names.ts'

export type DocumentedParam = NonNullable<Tags['params']>[number]

/** `$options.size` documents a key of `$options`, and `$rest...` is `$rest`. */
function parameterName(documented: DocumentedParam): string {
  return canonicalName(documented.name.replace(/^\$|[.[(…].*/g, ''))
}

export function declarationOf(item: Item, documented: DocumentedParam): Param | undefined {
  return item.params?.find((param) => canonicalName(param.name) === parameterName(documented))
}

export function undocumentedParams(item: Item): Param[] {
  const documented = new Set(item.tags?.params?.map(parameterName))
  return item.params?.filter((param) => !documented.has(canonicalName(param.name))) ?? []
}
