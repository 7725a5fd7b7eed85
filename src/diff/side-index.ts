import type { Side } from '../model/diff.ts'
import type { Item } from '../model/item.ts'
import { isImportOnly, moduleName } from '../read/paths.ts'
import { rolesOf } from '../read/roles.ts'
import { groupBy } from '../support/group-by.ts'
import { canonicalName } from '../support/names.ts'

/** A side, indexed for the look-ups that a comparison makes. */
export interface SideIndex extends Side {
  items: Map<string, Item>
  /** What users can reach, private or not. A name that several files declare for one module counts once. */
  members: Item[]
  /** By `memberKey`. */
  membersByName: Map<string, Item[]>
  /** The file of each name that users can load. */
  modules: Map<string, string>
  /** The member that loading `file` gives under a key. */
  exported(file: string, key: string): Item | undefined
  /** The import-only file that `@import` takes in place of `file`, or else `file`. */
  fileToImport(file: string): string
}

/** Sass takes `-` and `_` for the same everywhere but in selectors. */
export function memberKey({ kind, name }: { kind: string; name: string }): string {
  return `${kind}:${kind === 'placeholder' ? name : canonicalName(name)}`
}

/** `@extend` reaches a placeholder from anywhere, so its module is no part of its identity. */
function identityOf(item: Item): string {
  return item.kind === 'placeholder' ? memberKey(item) : `${item.reach?.file} ${memberKey(item)}`
}

/** The Library of the first release lists no files, so there the items must tell. */
function filesOf({ library }: Side): string[] {
  const listed = library.modules?.map(({ file }) => file)
  return listed ?? [...new Set(library.items.flatMap(({ file, reach }) => [file, reach?.file ?? file]))]
}

function membersByIdentity(items: Item[]): Map<string, Item> {
  const roles = rolesOf(items.map(({ file }) => file))
  const members = new Map<string, Item>()
  const isImported = ({ reach }: Item): boolean => reach?.rule === 'import'
  const settings = new Set(items.filter((item) => item.isDefault && isImported(item)).map(memberKey))
  for (const [index, item] of items.entries()) {
    if (item.kind === 'rule' || !item.reach || roles[index] === 'test') continue
    // Of two variables, the one with `!default` is the setting, and the other overrides it.
    const isOverride = !item.isDefault && isImported(item) && settings.has(memberKey(item))
    if (!isOverride && !members.get(identityOf(item))?.isDefault) members.set(identityOf(item), item)
  }
  return members
}

export function indexSide(side: Side): SideIndex {
  const items = new Map(side.library.items.map((item) => [item.id, item]))
  const byIdentity = membersByIdentity(side.library.items)
  const members = [...byIdentity.values()]
  const files = filesOf(side)
  const byModule = (list: string[]): [string, string][] => list.map((file) => [moduleName(file), file])
  const importOnly = new Map(byModule(files.filter(isImportOnly)))
  return {
    ...side,
    items,
    members,
    membersByName: groupBy(members, memberKey),
    modules: new Map([...importOnly, ...byModule(files.filter((file) => !isImportOnly(file)))]),
    exported(file, key) {
      if (key.startsWith('placeholder:')) return byIdentity.get(key)
      const item = items.get(side.source?.exports[file]?.[key] ?? '')
      return byIdentity.get(`${file} ${key}`) ?? (item && (byIdentity.get(identityOf(item)) ?? item))
    },
    fileToImport: (file) => importOnly.get(moduleName(file)) ?? file,
  }
}
