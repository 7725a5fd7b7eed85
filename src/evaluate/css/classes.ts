import type { CompiledSelector } from '../../model/evaluation.ts'
import type { Library } from '../../model/library.ts'

/** Each class with the file that defines it: other files may name it earlier, as context or in an exception. */
export function classesOf(selectors: CompiledSelector[]): Library['classes'] {
  const best = new Map<string, { file: string; score: number }>()
  for (const selector of selectors) {
    for (const name of selector.classes) {
      const score = scoreOf(name, selector)
      if (score > (best.get(name)?.score ?? -1)) best.set(name, { file: selector.file, score })
    }
  }
  return [...best].map(([name, { file }]) => ({ name, file }))
}

function scoreOf(name: string, { selector, classes, conditions }: CompiledSelector): number {
  const plain = selector.replaceAll('\\', '')
  if (plain === `.${name}`) return conditions.length === 0 ? 4 : 3
  if (classes.length === 1 && plain.startsWith(`.${name}`)) return 2
  return plain.replace(/\([^)]*\)/g, '').includes(`.${name}`) ? 1 : 0
}
