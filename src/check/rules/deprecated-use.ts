import type { Item } from '../../model/item.ts'
import { externalReferencesIn } from '../../sass/references.ts'
import { declaredName } from '../../support/names.ts'
import { publicItems } from '../coverage.ts'
import { labelOf } from '../labels.ts'
import type { Finding } from '../rule.ts'
import { lineAt, samplesOf } from '../samples.ts'
import type { Subject } from '../subject.ts'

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
    const syntax = sample.language === 'sass' ? 'indented' : 'scss'
    for (const { kind, name, start } of externalReferencesIn(sample.code, syntax)) {
      const named = subject.itemsNamed(name, kind)
      if (named[0] && named.every(isDeprecated))
        yield finding('An example', named[0], sample.file, lineAt(sample, start))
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
