import type { Item } from '../../model/item.ts'
import { nearest } from '../../support/nearest.ts'
import type { RuleContext } from '../context.ts'
import { labelOf, listed } from '../labels.ts'
import { declarationOf, undocumentedParams } from '../params.ts'
import type { Finding } from '../rule.ts'

export function* unknownParam({ items, sources }: RuleContext): Iterable<Finding> {
  for (const item of items) {
    if (!item.tags?.params || (item.kind !== 'mixin' && item.kind !== 'function')) continue
    const unknown = item.tags.params.filter((documented) => !declarationOf(item, documented))
    const undocumented = undocumentedParams(item).map((param) => param.name)
    for (const [index, { name, line }] of unknown.entries()) {
      const tag = sources.line(item.file, line)
      if (name.startsWith('@') || hasOtherName(item, tag) || mayGoToRest(item, tag)) continue
      const renamed =
        nearest(name, undocumented) ?? (undocumented.length === unknown.length ? undocumented[index] : undefined)
      const declared = listed(item.params?.map((param) => `$${param.name}`) ?? []) || 'no parameters'
      yield {
        message: `The ${labelOf(item)} has no parameter $${name}.`,
        remedy: renamed
          ? `Did you mean \`$${renamed}\`?`
          : `Remove it from the comment: the signature has ${declared}.`,
        file: item.file,
        line,
        at: `$${name}`,
      }
    }
  }
}

/** `@param $size | $options`, for a parameter with two uses. */
function hasOtherName(item: Item, tag: string): boolean {
  const other = /\$[\w-]+\s*(?:\||or)\s*\$([\w-]+)\s*$/.exec(tag)?.[1]
  return item.params?.some((param) => param.name === other) ?? false
}

/** A comment may name the arguments that `$args...` gathers, one by one. */
function mayGoToRest(item: Item, tag: string): boolean {
  const hasRest = item.params?.some((param) => param.rest) ?? false
  return hasRest && !/\w\.\.\.|arglist/i.test(tag) && undocumentedParams(item).every((param) => param.rest)
}
