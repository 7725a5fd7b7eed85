import type { Item } from '../../../model/item.ts'
import { statementsIn } from '../../../sass/parse-tolerant.ts'
import { type Reference, referencesIn } from '../../../sass/references.ts'
import { callOf } from '../../../sass/signature.ts'
import { descendants, isAtRule } from '../../../sass/statement.ts'
import { syntaxOf } from '../../../sass/syntax.ts'
import { canonicalName, declaredName } from '../../../support/names.ts'
import { isBuiltIn } from '../expression.ts'
import type { SourceBundle } from '../source-bundle.ts'

/** The library's variables and functions, by id and by the names that a reader may type. */
export class Members {
  private readonly byId: Map<string, Item>
  private readonly byName = new Map<string, Item[]>()
  private readonly bundle: SourceBundle
  private functions?: Set<string>

  constructor(bundle: SourceBundle) {
    this.bundle = bundle
    this.byId = new Map(bundle.items.map((member) => [member.id, member]))
    for (const member of bundle.items) {
      for (const name of new Set([member.name, declaredName(member)])) {
        const key = `${member.kind} ${canonicalName(name)}`
        this.byName.set(key, [...(this.byName.get(key) ?? []), member])
      }
    }
  }

  withId(id: string): Item | undefined {
    return this.byId.get(id)
  }

  /** What a name means in a value for `owner`. Readers copy names from defaults and from the docs alike. */
  named({ kind, name, namespace }: Reference, owner: Item): Item | undefined {
    const candidates = this.byName.get(`${kind} ${name}`) ?? []
    const inNamespace = candidates.find(({ file }) => namespace && file.split(/[/.]_?/).includes(namespace))
    if (inNamespace || isBuiltIn(namespace)) return inNamespace
    return (
      candidates.find(({ file }) => !namespace && file === owner.file) ??
      candidates.find((member) => canonicalName(member.name) === name) ??
      candidates[0]
    )
  }

  /** Whether any file defines it, be that one of another package. Sass would print a call of it as plain CSS. */
  isFunction(name: string): boolean {
    this.functions ??= new Set(
      this.bundle.files
        .flatMap(({ path, text }) =>
          text.includes('@function') ? descendants(statementsIn(text, syntaxOf(path))) : [],
        )
        .flatMap((statement) =>
          isAtRule(statement, 'function') ? canonicalName(callOf(statement.terms)?.name ?? '') : [],
        ),
    )
    return this.functions.has(name) || this.byName.has(`function ${name}`)
  }

  /** Whether an expression means something only where the library is loaded. */
  needsLibrary(expression: string, owner: Item): boolean {
    return referencesIn(expression).some((reference) =>
      isBuiltIn(reference.namespace)
        ? this.named(reference, owner)
        : reference.kind === 'variable' || reference.namespace || this.isFunction(reference.name),
    )
  }

  /** Whether its file assigns it twice at the top level, as it must to merge a given map over its own. */
  isReassigned(variable: Item): boolean {
    const text = this.bundle.files.find(({ path }) => path === variable.file)?.text ?? ''
    const own = canonicalName(declaredName(variable))
    const assignments = statementsIn(text, syntaxOf(variable.file)).filter(
      ({ type, name, namespace }) => type === 'variable' && !namespace && canonicalName(name) === own,
    )
    return assignments.length > 1
  }

  /** The ids of all that an expression reads, however indirectly. */
  readBy(expression: string, owner: Item): Set<string> {
    const ids = new Set(referencesIn(expression).flatMap((reference) => this.named(reference, owner)?.id ?? []))
    for (const id of ids) for (const used of this.byId.get(id)?.uses ?? []) ids.add(used.id)
    return ids
  }
}
