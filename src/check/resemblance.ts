import { closest, distance } from 'fastest-levenshtein'
import { nearest } from '../support/nearest.ts'

/** Words that start the class names of many a project, and so say nothing of whose a class is. */
const COMMON_STEM = /^(?:is|has|no|not|with|.)$/

export interface Likeness {
  name: string
  /** Whether the name that resembles it may be a BEM element that is meant to have no styles. */
  doubtful: boolean
}

/**
 * Gives the library's class that a name resembles: one a typo away, or the closest of the same family.
 * `shown` has the classes of all demos. A class that none of them shows may be the name's successor.
 */
export function resemblance(classes: Set<string>, shown: Set<string>): (name: string) => Likeness | undefined {
  const families = new Map<string, string[]>()
  for (const name of classes) {
    for (const stem of stemsOf(name)) families.get(stem)?.push(name) ?? families.set(stem, [name])
  }
  return (name) => {
    // A block often has no styles but those of its elements.
    if (families.get(name)?.some((member) => member.startsWith(`${name}__`))) return undefined
    const near = nearest(name, classes)
    if (near && isTypo(name, near)) return { name: near, doubtful: false }
    const stem = stemsOf(name).find((stem) => isFamily(stem, families, classes))
    const block = name.split(/--|__/, 1)[0] ?? name
    const family = stem ? (families.get(stem) ?? []) : [block].filter((one) => classes.has(one))
    if (family.length === 0) return undefined
    const successors = family.filter((member) => !shown.has(member) && shapeOf(member) === shapeOf(name))
    const doubtful = shapeOf(name) === '__' && successors.length === 0
    return { name: closest(name, successors.length > 0 ? successors : family), doubtful }
  }
}

/** `__` for an element, `--` for a modifier, `__--` for an element's modifier. */
function shapeOf(name: string): string {
  return name.match(/__|--/g)?.join('') ?? ''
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
