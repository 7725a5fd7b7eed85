import type { Item } from '../model/item.ts'
import { parseTolerant } from '../sass/parse-tolerant.ts'
import { descendants, isGlobal } from '../sass/statement.ts'
import { memoize } from '../support/memoize.ts'
import { canonicalName, declaredName } from '../support/names.ts'
import type { RuleContext } from './context.ts'

/** The keys of a map by level. A level is `undefined` where nothing can be said of its keys. */
export type KeyTree = Map<string, KeyTree | undefined>

/** Gives the keys of a variable, merged over all the declarations of its name. */
export function keyTrees(context: RuleContext): (name: string) => KeyTree | undefined {
  const changed = changedGlobals(context)
  return memoize((name: string) => {
    const declarations = context.itemsNamed(name, 'variable')
    const settled = declarations.every((item) => !changed.has(canonicalName(declaredName(item))))
    return settled ? treeOf(declarations) : undefined
  })
}

/** Maps that a mixin or function assigns to may have any key by the time that they are read. */
function changedGlobals({ reading }: RuleContext): Set<string> {
  const assignments = reading.files
    .filter(({ text }) => text.includes('!global'))
    .flatMap(({ text, syntax }) => descendants(parseTolerant(text, syntax).statements))
    .filter(isGlobal)
  return new Set(assignments.map(({ name }) => canonicalName(name)))
}

function treeOf(declarations: Item[]): KeyTree | undefined {
  const maps = declarations.filter((item) => item.entries?.length)
  // Unless Sass has computed it, only a map literal shows all its keys.
  if (maps.length === 0 || maps.some((map) => !map.computed && !map.value?.startsWith('('))) return undefined
  const root: KeyTree = new Map()
  for (const { path, computed, computedType } of maps.flatMap((map) => map.entries ?? [])) {
    let level = root
    for (const key of path.slice(0, -1)) {
      const next = level.get(key) ?? new Map()
      level.set(key, next)
      level = next
    }
    const last = path.at(-1) ?? ''
    const scalar = computed !== undefined && ['string', 'number', 'color'].includes(computedType ?? '')
    if (!level.has(last)) level.set(last, scalar ? new Map() : undefined)
  }
  return root
}

/** Where `path` leaves the tree: the keys up to the missing one, and those that are there in its place. */
export function missingKey(
  tree: KeyTree | undefined,
  path: string[],
): { path: string[]; present: string[] } | undefined {
  let level = tree
  for (const [depth, key] of path.entries()) {
    if (!level) return undefined
    if (!level.has(key)) return { path: path.slice(0, depth + 1), present: [...level.keys()] }
    level = level.get(key)
  }
  return undefined
}
