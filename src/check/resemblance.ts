import { closest, distance } from 'fastest-levenshtein'
import { nearest } from '../model/nearest.ts'

/** Words that start the class names of many a project, and so say nothing of whose a class is. */
const COMMON_STEM = /^(?:is|has|no|not|with|.)$/

/** Gives the library's class that a name resembles: one a typo away, or the closest of the same family. */
export function resemblance(classes: Set<string>): (name: string) => string | undefined {
  const families = new Map<string, string[]>()
  for (const name of classes) {
    for (const stem of stemsOf(name)) families.get(stem)?.push(name) ?? families.set(stem, [name])
  }
  return (name) => {
    const near = nearest(name, classes)
    if (near && isTypo(name, near)) return near
    const block = name.split(/--|__/, 1)[0] ?? name
    const family = stemsOf(name).find((stem) => isFamily(stem, families, classes))
    if (family) return closest(name, families.get(family) ?? [])
    return classes.has(block) ? block : undefined
  }
}

/** `card-head` and `card` for `card-head--flat`. */
function stemsOf(name: string): string[] {
  return [...name.matchAll(/(?<=[^_-])[_-]+/g)].map(({ index }) => name.slice(0, index)).reverse()
}

/** One class that starts with `text-` does not make every `text-*` the library's. */
function isFamily(stem: string, families: Map<string, string[]>, classes: Set<string>): boolean {
  const members = families.get(stem)?.length ?? 0
  return !COMMON_STEM.test(stem) && members > (classes.has(stem) ? 0 : 1)
}

function isTypo(name: string, near: string): boolean {
  const edits = distance(name, near)
  const swapped = [...name].sort().join() === [...near].sort().join()
  if (edits === 1) return Math.max(name.length, near.length) > 4 || near.startsWith(name) || name.startsWith(near)
  return edits === 2 && (swapped || name.length > 8)
}
