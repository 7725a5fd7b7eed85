import type { CompiledSelector } from '../../model/evaluation.ts'
import type { Library } from '../../model/library.ts'
import { containsWords } from '../../support/words.ts'

/** Each class with the file that defines it: other files may name it earlier, as context or in an exception. */
export function classesOf(selectors: CompiledSelector[]): Library['classes'] {
  const best = new Map<string, { file: string; score: number }>()
  for (const selector of selectors) {
    for (const name of selector.classes) {
      const { file } = selector
      const score = scoreOf(name, selector)
      const known = best.get(name)
      const isTie = score === known?.score && file !== known.file
      if (score > (known?.score ?? -1) || (isTie && isNamedAfter(name, file) && !isNamedAfter(name, known.file)))
        best.set(name, { file, score })
    }
  }
  return [...best].map(([name, { file }]) => ({ name, file }))
}

/** `.p-card` is named after `patterns/_card.scss`, `_patterns_card.scss` and `card/_index.scss`. */
function isNamedAfter(className: string, file: string): boolean {
  const name = file.replace(/(\/_?index)?\.\w+$/, '')
  return containsWords(className, name.split(/[/_.]/).at(-1) ?? name)
}

function scoreOf(name: string, { selector, classes, conditions }: CompiledSelector): number {
  const plain = selector.replaceAll('\\', '')
  if (plain === `.${name}`) return conditions.length === 0 ? 4 : 3
  if (classes.length === 1 && plain.startsWith(`.${name}`)) return 2
  return plain.replace(/\([^)]*\)/g, '').includes(`.${name}`) ? 1 : 0
}
