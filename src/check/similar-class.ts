import { closest, distance } from 'fastest-levenshtein'
import { nearest } from '../support/nearest.ts'

/** Words that start the class names of many a project, and so do not show that a class is the library's. */
const COMMON_PREFIX = /^(?:is|has|no|not|with|.)$/

export interface SimilarClass {
  name: string
  /** Whether the unknown name may be a BEM element that is meant to have no styles. */
  uncertain: boolean
}

/**
 * Gives the library's class that a name resembles: one a typo away, or the closest of the same family.
 * `shown` has the classes of all demos. A class that none of them shows may be what it was renamed to.
 */
export function similarClassFinder(
  classes: Set<string>,
  shown: Set<string>,
): (name: string) => SimilarClass | undefined {
  const families = new Map<string, string[]>()
  for (const name of classes) {
    for (const prefix of prefixesOf(name)) families.get(prefix)?.push(name) ?? families.set(prefix, [name])
  }
  return (name) => {
    // A block often has no styles but those of its elements.
    if (families.get(name)?.some((member) => member.startsWith(`${name}__`))) return undefined
    const near = nearest(name, classes)
    if (near && isTypo(name, near)) return { name: near, uncertain: false }
    const prefix = prefixesOf(name).find((prefix) => isFamily(prefix, families, classes))
    const block = name.split(/--|__/, 1)[0] ?? name
    const family = prefix ? (families.get(prefix) ?? []) : [block].filter((one) => classes.has(one))
    if (family.length === 0) return undefined
    const renamed = family.filter((member) => !shown.has(member) && bemSeparators(member) === bemSeparators(name))
    const uncertain = bemSeparators(name) === '__' && renamed.length === 0
    return { name: closest(name, renamed.length > 0 ? renamed : family), uncertain }
  }
}

/** `__` for an element, `--` for a modifier, `__--` for an element's modifier. */
function bemSeparators(name: string): string {
  return name.match(/__|--/g)?.join('') ?? ''
}

/** `card-head` and `card` for `card-head--flat`. */
function prefixesOf(name: string): string[] {
  return [...name.matchAll(/(?<=[^_-])[_-]+/g)].map(({ index }) => name.slice(0, index)).reverse()
}

/** One class that starts with `text-` does not make every `text-*` the library's. */
function isFamily(prefix: string, families: Map<string, string[]>, classes: Set<string>): boolean {
  const members = families.get(prefix)?.length ?? 0
  return !COMMON_PREFIX.test(prefix) && members > (classes.has(prefix) ? 0 : 1)
}

function isTypo(name: string, near: string): boolean {
  const edits = distance(name, near)
  const swapped = [...name].sort().join() === [...near].sort().join()
  if (edits === 1) return Math.max(name.length, near.length) > 4 || near.startsWith(name) || name.startsWith(near)
  return edits === 2 && (swapped || name.length > 8)
}
