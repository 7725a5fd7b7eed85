import type { CompiledSelector } from '../../model/evaluation.ts'
import type { Library } from '../../model/library.ts'

/** Each class with the file that defines it: other files may name it earlier, as context or in an exception. */
export function classesOf(selectors: CompiledSelector[]): Library['classes'] {
  const best = new Map<string, { file: string; claim: number }>()
  for (const selector of selectors) {
    for (const name of selector.classes) {
      const claim = claimOn(name, selector)
      if (claim > (best.get(name)?.claim ?? -1)) best.set(name, { file: selector.file, claim })
    }
  }
  return [...best].map(([name, { file }]) => ({ name, file }))
}

function claimOn(name: string, { selector, classes, conditions }: CompiledSelector): number {
  const plain = selector.replaceAll('\\', '')
  if (plain === `.${name}`) return conditions.length === 0 ? 4 : 3
  if (classes.length === 1 && plain.startsWith(`.${name}`)) return 2
  return plain.replace(/\([^)]*\)/g, '').includes(`.${name}`) ? 1 : 0
}
