import type { Item, ItemKind } from '../../model/item.ts'
import { declaredName } from '../../support/names.ts'
import { publicItems } from '../coverage.ts'
import { labelOf } from '../labels.ts'
import type { Finding } from '../rule.ts'
import { lineAt, samplesOf } from '../samples.ts'
import type { Subject } from '../subject.ts'

/** Comments and strings come first, so that the names in them are passed over. */
const MEMBER =
  /\/\/.*|\/\*[\s\S]*?\*\/|"[^"\n#]*"|'[^'\n#]*'|(?:@include\s+|^[ \t]*\+)(?:[\w-]+\.)?(?<mixin>[\w-]+)|\$(?<variable>[\w-]+)|%(?<placeholder>[\w-]+)|(?<![\w-])(?<function>[\w-]+)\(/gm

export function* deprecatedUse(subject: Subject): Iterable<Finding> {
  for (const item of publicItems(subject)) {
    if (isDeprecated(item)) continue
    for (const { id, line } of item.uses ?? []) {
      const used = subject.itemById.get(id)
      if (used && isDeprecated(used)) yield finding(`The ${labelOf(item)}`, used, item.file, line)
    }
  }
  for (const sample of samplesOf(subject)) {
    if (!/^s[ac]ss$/.test(sample.language) || (sample.item && isDeprecated(sample.item))) continue
    for (const { groups = {}, index } of sample.code.matchAll(MEMBER)) {
      const [kind, name] = Object.entries(groups).find(([, name]) => name) ?? []
      const named = name ? subject.itemsNamed(name, kind as ItemKind) : []
      if (named[0] && named.every(isDeprecated))
        yield finding('An example', named[0], sample.file, lineAt(sample, index))
    }
  }
}

function isDeprecated(item: Item): boolean {
  return item.tags?.deprecated !== undefined
}

function finding(user: string, used: Item, file: string, line: number): Finding {
  const reason = used.tags?.deprecated?.replace(/\s+/g, ' ')
  return {
    message: `${user} uses the deprecated ${labelOf(used)}.`,
    remedy: reason ? `Its comment says: ${reason}` : 'Use what replaces it.',
    file,
    line,
    at: declaredName(used),
  }
}
