import type { RuleContext } from '../context.ts'
import { labelOf } from '../labels.ts'
import { undocumentedParams } from '../params.ts'
import type { Finding } from '../rule.ts'

export function* undocumentedParam({ items, sources }: RuleContext): Iterable<Finding> {
  for (const item of items) {
    if (!item.tags?.params?.length) continue
    for (const { name } of undocumentedParams(item)) {
      yield {
        message: `The comment of the ${labelOf(item)} leaves out $${name}.`,
        remedy: `Add "@param $${name}" to it.`,
        file: item.file,
        line: sources.find(item.file, `$${name}`, item.line, item.endLine),
        at: `$${name}`,
      }
    }
  }
}
