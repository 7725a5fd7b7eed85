import type { ItemKind } from '../../model/item.ts'
import type { LoadRule } from '../../sass/loads.ts'
import { canonicalName, declaredName, writtenName } from '../../support/names.ts'
import type { FileReading, ParsedItem } from '../file-reading.ts'
import type { Name } from '../flow/step.ts'
import { isImportOnly } from '../paths.ts'

/** An item as one module exports it. */
interface Member {
  parsed: ParsedItem
  name: string
  /** Its kind and canonical name. */
  key: string
  /** Whether a `@forward … with` on the way has set it, so that users no longer can. */
  fixed?: boolean
}

export function hasPrivateName({ item }: ParsedItem): boolean {
  const initial = declaredName(item).charAt(0)
  return item.kind !== 'rule' && (initial === '-' || initial === '_')
}

/** What each file exports and sees. The files' loads must be resolved. */
export class Modules {
  readonly #files: Map<string, FileReading>
  readonly #members = new Map<string, Member[]>()
  readonly #exports = new Map<string, Map<string, ParsedItem>>()
  readonly #imported = new Set<string | undefined>()
  readonly #used = new Set<string | undefined>()
  /** Under `@import` all files share one scope, as do placeholders everywhere. */
  readonly #shared = new Map<string, ParsedItem>()

  constructor(files: FileReading[]) {
    this.#files = new Map(files.map((file) => [file.path, file]))
    for (const { path, loads } of files) {
      if (isImportOnly(path)) continue
      for (const { rule, file } of loads) if (file) (rule === 'import' ? this.#imported : this.#used).add(file)
    }
    const likelihood = ({ item }: ParsedItem): number =>
      2 * Number(this.#imported.has(item.file)) + Number(item.isDefault ?? 0)
    for (const parsed of files.flatMap(({ parsedItems }) => parsedItems)) {
      const { kind, name, file } = parsed.item
      const previous = this.#shared.get(keyOf(kind, name))
      const isShared = kind === 'placeholder' || this.#sharesScope(file)
      if (isShared && (!previous || likelihood(parsed) > likelihood(previous)))
        this.#shared.set(keyOf(kind, name), parsed)
    }
  }

  loadsOf(file: string): LoadRule[] {
    return this.#files.get(file)?.loads ?? []
  }

  /** Whether a file is written to be loaded by `@import`. */
  isLegacy(file: string): boolean {
    if (this.#isModule(file)) return false
    const imports = this.loadsOf(file).some(({ rule }) => rule === 'import')
    return imports || this.#imported.has(file) || this.#imported.size > this.#used.size
  }

  /** The item that a name stands for in the code of `file`. */
  find(file: string, kind: ItemKind, { name, namespace }: Name): ParsedItem | undefined {
    const key = keyOf(kind, name)
    const own = namespace ? undefined : this.#exportsOf(file).get(key)
    if (own) return own
    for (const load of this.loadsOf(file)) {
      const used = load.file && load.namespace === (namespace ?? '*') ? this.#exportsOf(load.file).get(key) : undefined
      if (used) return used
    }
    return !namespace && (kind === 'placeholder' || this.#sharesScope(file)) ? this.#shared.get(key) : undefined
  }

  /** Its own items last, after those that it forwards or imports. */
  membersOf(file: string): Member[] {
    const known = this.#members.get(file)
    if (known) return known
    this.#members.set(file, [])
    const found = new Set<Member>()
    for (const load of this.loadsOf(file)) {
      if (!load.file || load.rule === 'use') continue
      for (const member of this.membersOf(load.file)) {
        const exported = load.rule === 'import' ? member : forwarded(member, load)
        if (exported) found.add(exported)
      }
    }
    for (const parsed of this.#files.get(file)?.parsedItems ?? []) {
      const { kind, name, declaredName = name } = parsed.item
      found.add({ parsed, name: declaredName, key: keyOf(kind, declaredName) })
    }
    const members = [...found]
    this.#members.set(file, members)
    return members
  }

  /** The id of each member of a file, by its key. */
  exportedIds(file: string): Record<string, string> {
    const ids: Record<string, string> = {}
    for (const [key, { item }] of this.#exportsOf(file)) ids[key] = item.id
    return ids
  }

  #exportsOf(file: string): Map<string, ParsedItem> {
    let exported = this.#exports.get(file)
    if (exported) return exported
    exported = new Map()
    for (const { parsed, key } of this.membersOf(file)) {
      // Of two variables, the one with `!default` is the setting, and the other overrides it.
      if (!exported.get(key)?.item.isDefault) exported.set(key, parsed)
    }
    this.#exports.set(file, exported)
    return exported
  }

  #isModule(file: string): boolean {
    return (
      this.#used.has(file) ||
      (!this.#imported.has(file) && this.loadsOf(file).some((load) => load.file && load.rule !== 'import'))
    )
  }

  #sharesScope(file: string): boolean {
    return this.#imported.has(file) || !this.#isModule(file)
  }
}

function keyOf(kind: ItemKind, name: string): string {
  return `${kind}:${canonicalName(name)}`
}

/** `show` and `hide` list names with their prefix, and `with` without. Selectors pass through as they are. */
function forwarded(member: Member, { prefix, show, hide, fixed }: LoadRule): Member | undefined {
  const { parsed } = member
  const { kind } = parsed.item
  if (hasPrivateName(parsed)) return undefined
  if (kind === 'placeholder' || kind === 'rule' || !(prefix || show || hide || fixed?.length)) return member
  const listed = (name: string): string => writtenName(kind, canonicalName(name))
  const name = (prefix ?? '') + member.name
  if (show ? !show.includes(listed(name)) : hide?.includes(listed(name))) return undefined
  const isFixed = fixed?.includes(listed(member.name))
  return prefix || isFixed ? { parsed, name, key: keyOf(kind, name), fixed: member.fixed || isFixed } : member
}
