import type { Change } from '../../model/diff.ts'
import type { Item } from '../../model/item.ts'
import { membersOf } from '../../read/declaration.ts'
import { SourceText } from '../../sass/source-text.ts'
import { canonicalName } from '../../support/names.ts'
import type { Match } from '../match.ts'
import { memberKey, type SideIndex } from '../side-index.ts'
import type { UserFile, UserLoad } from './user-file.ts'

/** A module of the old version, as one of the user's files sees it. */
export interface Loaded {
  file: string
  isImported: boolean
  /** From the user's own `@forward … as prefix-*` rules on the way. */
  prefix: string
}

/** What a name means in each version. `after` is absent where the same loads no longer give it. */
export interface Meaning {
  before: Item
  after?: Item
}

interface Name {
  kind: string
  name: string
  namespace?: string
}

/** Tells which of the names in the user's Sass are the library's. */
export class Scope {
  readonly match: Match
  readonly #files: Map<string, UserFile>
  readonly #changes: Map<string, Change>
  /** The keys of the members that the user declares. */
  readonly #declared: Set<string>
  /** Under `@import` all files share one scope. */
  readonly #imported: Loaded[]

  constructor(files: UserFile[], match: Match, changes: Change[]) {
    this.match = match
    this.#files = new Map(files.map((file) => [file.path, file]))
    this.#changes = new Map(
      changes
        .filter(isLoss)
        .toReversed()
        .map((change) => [`${change.kind} ${change.label}`, change]),
    )
    this.#declared = new Set(files.flatMap(declaredKeys))
    const loads = files.flatMap((file) => file.loads)
    // With no load in sight, a bundler or another entry point must put the library first.
    this.#imported = loads.some(({ module }) => module)
      ? loads.filter(({ rule }) => rule === 'import').flatMap((load) => this.modulesOf(load))
      : [{ file: match.before.library.entry?.file ?? '', isImported: true, prefix: '' }]
  }

  /** The change that removed or renamed something. */
  lossOf(kind: string, label: string): Change | undefined {
    return this.#changes.get(`${kind} ${label}`)
  }

  /** The library's modules that a load gives, directly or through the user's own files. */
  modulesOf({ rule, module, own }: UserLoad, seen = new Set<string>()): Loaded[] {
    if (module) return [{ file: module, isImported: rule === 'import', prefix: '' }]
    if (!own || seen.has(own)) return []
    seen.add(own)
    const passedOn = this.#files.get(own)?.loads.filter((load) => load.rule !== 'use') ?? []
    return passedOn.flatMap((load) =>
      this.modulesOf(load, seen).map((each) => ({ ...each, prefix: canonicalName(load.prefix ?? '') + each.prefix })),
    )
  }

  /** A name that a file reads, calls or extends. */
  ofReference(file: UserFile, name: Name): Meaning | undefined {
    const loads = file.loads.filter(({ namespace }) => namespace === (name.namespace ?? '*'))
    if (name.namespace) return loads[0] && this.ofLoad(loads[0], name)
    if (this.#declared.has(memberKey(name))) return undefined
    const seen = name.kind === 'placeholder' ? file.loads : loads
    return this.#meaning([...seen.flatMap((load) => this.modulesOf(load)), ...this.#imported], name)
  }

  /** A name that a load gives or configures. */
  ofLoad(load: UserLoad, name: Name): Meaning | undefined {
    return load.own && this.#declared.has(memberKey(name)) ? undefined : this.#meaning(this.modulesOf(load), name)
  }

  /** A global variable that the user assigns, to set the library's before `@import`. */
  ofAssignment(name: string): Meaning | undefined {
    return this.#meaning(this.#imported, { kind: 'variable', name })
  }

  #meaning(modules: Loaded[], { kind, name }: Name): Meaning | undefined {
    const { before: oldSide, after: newSide, newFileOf, removed, pairs } = this.match
    const written = kind === 'placeholder' ? name : canonicalName(name)
    const candidates = modules.filter(({ prefix }) => written.startsWith(prefix))
    const find = (side: SideIndex, fileOf: (file: string) => string | undefined): Item | undefined =>
      candidates.flatMap(
        (each) =>
          memberIn(side, fileOf(each.file), each, memberKey({ kind, name: written.slice(each.prefix.length) })) ?? [],
      )[0]
    const before = find(oldSide, (file) => file)
    const after = before && find(newSide, newFileOf)
    if (!before || after) return before && { before, after }
    const isElsewhere = newSide.unreadable.length === 0 && pairs.some((pair) => pair.before === before)
    return isElsewhere || removed.includes(before) ? { before } : undefined
  }
}

function isLoss({ change }: Change): boolean {
  return change === 'removed' || change === 'renamed'
}

function declaredKeys({ path, text, statements }: UserFile): string[] {
  const origin = { file: path, source: new SourceText(text) }
  return statements.flatMap((statement) => membersOf(statement, origin)).map(({ item }) => memberKey(item))
}

/** Where it is not known what a module gives, or the module is gone, any member of that name is taken. */
function memberIn(side: SideIndex, file: string | undefined, { isImported }: Loaded, key: string): Item | undefined {
  const loaded = file && isImported ? side.fileToImport(file) : file
  const exported = loaded ? side.exported(loaded, key) : undefined
  return exported ?? (loaded && side.source?.exports[loaded] ? undefined : side.membersByName.get(key)?.[0])
}
