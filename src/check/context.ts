import type { FoundDemos } from '../model/demo.ts'
import type { Evaluation } from '../model/evaluation.ts'
import type { Item } from '../model/item.ts'
import type { Outline } from '../model/outline.ts'
import type { CheckContext } from '../model/plugin.ts'
import type { Reading } from '../model/reading.ts'
import { canonicalName, declaredName } from '../support/names.ts'
import { type Paragraph, paragraphsOf } from './paragraphs.ts'
import { Sources } from './sources.ts'

/** All that one of Sassfolio's own rules can look at. */
export interface RuleContext extends CheckContext {
  found: FoundDemos
  reading: Reading
  evaluation: Evaluation
  outline: Outline
  /** These two cover vendored code and tests too. */
  itemById: Map<string, Item>
  itemsNamed(name: string, kind?: Item['kind']): Item[]
  paragraphs: Paragraph[]
  sources: Sources
}

export function createRuleContext(
  reading: Reading,
  evaluation: Evaluation,
  outline: Outline,
  found: FoundDemos,
): RuleContext {
  const all = evaluation.library.items
  const foreign = new Set(reading.files.filter((file) => file.role !== 'library').map((file) => file.path))
  const items = all.filter((item) => !foreign.has(item.file))
  const byName = new Map<string, Item[]>()
  for (const item of all) {
    for (const name of new Set([item.name, declaredName(item)].map(canonicalName))) {
      byName.get(name)?.push(item) ?? byName.set(name, [item])
    }
  }
  const sources = new Sources(reading)
  return {
    library: evaluation.library,
    textOf: (file) => sources.texts.get(file),
    reading,
    evaluation,
    outline,
    found,
    items,
    itemById: new Map(all.map((item) => [item.id, item])),
    itemsNamed: (name, kind) => byName.get(canonicalName(name))?.filter((item) => !kind || item.kind === kind) ?? [],
    paragraphs: paragraphsOf(reading, items),
    sources,
  }
}
