import type { Item } from '../../model/item.ts'
import { externalReferencesIn } from '../../sass/references.ts'
import { declaredName } from '../../support/names.ts'
import type { RuleContext } from '../context.ts'
import { publicItems } from '../coverage.ts'
import { labelOf } from '../labels.ts'
import type { Finding } from '../rule.ts'
import { lineAt, snippetsOf } from '../snippets.ts'

export function* deprecatedUse(context: RuleContext): Iterable<Finding> {
  for (const item of publicItems(context)) {
    if (isDeprecated(item)) continue
    for (const { id, line } of item.uses ?? []) {
      const used = context.itemById.get(id)
      if (used && isDeprecated(used)) yield finding(`The ${labelOf(item)}`, used, item.file, line)
    }
  }
  for (const snippet of snippetsOf(context)) {
    if (!/^s[ac]ss$/.test(snippet.language) || (snippet.item && isDeprecated(snippet.item))) continue
    const syntax = snippet.language === 'sass' ? 'indented' : 'scss'
    for (const { kind, name, start } of externalReferencesIn(snippet.code, syntax)) {
      const named = context.itemsNamed(name, kind)
      if (named[0] && named.every(isDeprecated))
        yield finding('An example', named[0], snippet.file, lineAt(snippet, start))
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
