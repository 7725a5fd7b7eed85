import type { ItemKind } from '../../model/item.ts'
import type { LoadRule } from '../../sass/loads.ts'
import { canonicalName, declaredName, writtenName } from '../../support/names.ts'
import type { Draft, FileReading } from '../file-reading.ts'
import type { Name } from '../flow/step.ts'

/** An item as one module offers it. */
interface Member {
  draft: Draft
  name: string
  /** Its kind and canonical name. */
  key: string
  /** Whether a `@forward … with` on the way has set it for good. */
  fixed?: boolean
}

export function isImportOnly(file: string): boolean {
  return /\.import\.s[ac]ss$/i.test(file)
}

export function hasPrivateName({ item }: Draft): boolean {
  const initial = declaredName(item).charAt(0)
  return item.kind !== 'rule' && (initial === '-' || initial === '_')
}

/** What each file offers and sees. The files' loads must be resolved. */
export class Modules {
  readonly #files: Map<string, FileReading>
  readonly #members = new Map<string, Member[]>()
  readonly #offered = new Map<string, Map<string, Draft>>()
  readonly #imported = new Set<string | undefined>()
  readonly #used = new Set<string | undefined>()
  /** Under `@import` all files share one scope, as do placeholders everywhere. */
  readonly #shared = new Map<string, Draft>()

  constructor(files: FileReading[]) {
    this.#files = new Map(files.map((file) => [file.path, file]))
    for (const { path, loads } of files) {
      if (isImportOnly(path)) continue
      for (const { rule, file } of loads) if (file) (rule === 'import' ? this.#imported : this.#used).add(file)
    }
    const likelihood = ({ item }: Draft): number =>
      2 * Number(this.#imported.has(item.file)) + Number(item.isDefault ?? 0)
    for (const draft of files.flatMap(({ drafts }) => drafts)) {
      const { kind, name, file } = draft.item
      const rival = this.#shared.get(keyOf(kind, name))
      const isShared = kind === 'placeholder' || this.#sharesScope(file)
      if (isShared && (!rival || likelihood(draft) > likelihood(rival))) this.#shared.set(keyOf(kind, name), draft)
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
  find(file: string, kind: ItemKind, { name, namespace }: Name): Draft | undefined {
    const key = keyOf(kind, name)
    const own = namespace ? undefined : this.#offeredBy(file).get(key)
    if (own) return own
    for (const load of this.loadsOf(file)) {
      const used = load.file && load.namespace === (namespace ?? '*') ? this.#offeredBy(load.file).get(key) : undefined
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
        const offered = load.rule === 'import' ? member : forwarded(member, load)
        if (offered) found.add(offered)
      }
    }
    for (const draft of this.#files.get(file)?.drafts ?? []) {
      const { kind, name, declaredName = name } = draft.item
      found.add({ draft, name: declaredName, key: keyOf(kind, declaredName) })
    }
    const members = [...found]
    this.#members.set(file, members)
    return members
  }

  #offeredBy(file: string): Map<string, Draft> {
    let offered = this.#offered.get(file)
    if (offered) return offered
    offered = new Map()
    for (const { draft, key } of this.membersOf(file)) {
      // Of two variables, the one with `!default` is the setting, and the other overrides it.
      if (!offered.get(key)?.item.isDefault) offered.set(key, draft)
    }
    this.#offered.set(file, offered)
    return offered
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
  const { draft } = member
  const { kind } = draft.item
  if (hasPrivateName(draft)) return undefined
  if (kind === 'placeholder' || kind === 'rule' || !(prefix || show || hide || fixed?.length)) return member
  const listed = (name: string): string => writtenName(kind, canonicalName(name))
  const name = (prefix ?? '') + member.name
  if (show ? !show.includes(listed(name)) : hide?.includes(listed(name))) return undefined
  const isFixed = fixed?.includes(listed(member.name))
  return prefix || isFixed ? { draft, name, key: keyOf(kind, name), fixed: member.fixed || isFixed } : member
}
