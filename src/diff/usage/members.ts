import type { Item } from '../../model/item.ts'
import { isImportOnly } from '../../read/paths.ts'
import { configurationOf } from '../../sass/loads.ts'
import type { Reference } from '../../sass/references.ts'
import { isControl, isGlobal, type Statement } from '../../sass/statement.ts'
import { moduleSubject } from '../changes/modules.ts'
import { memberKey } from '../side-index.ts'
import { code, memberSubject, named } from '../subject.ts'
import type { Meaning, Scope } from './scope.ts'
import type { Problem, UserFile } from './user-file.ts'

type Explanation = Pick<Problem, 'name' | 'message' | 'successor'>

function whyGone(item: Item, scope: Scope): Explanation {
  const subject = memberSubject(item)
  const elsewhere = scope.match.after.membersByName.get(memberKey(item))?.[0]?.reach?.url
  const moved = elsewhere && `${named(subject)} no longer comes with what you load. Load ${code(elsewhere)}.`
  const loss = scope.lossOf(item.kind, subject.label)
  return {
    name: item.name,
    message: loss?.message ?? moved ?? `${named(subject)} is removed.`,
    successor: loss?.successor,
  }
}

/** Sass takes the call of an unknown function for plain CSS, unless it has a namespace. */
export function missingMember({ kind, namespace, start }: Reference, { before }: Meaning, scope: Scope): Problem {
  const why = whyGone(before, scope)
  if (kind !== 'function' || namespace) return { ...why, effect: 'error', start }
  return { ...why, message: `${why.message} Sass leaves this call in the CSS.`, effect: 'silent', start }
}

/** Why setting a variable no longer works, and whether `with` refuses it. */
function settingProblem({ before, after }: Meaning, scope: Scope): (Explanation & { isRefused: boolean }) | undefined {
  if (!before.configurable) return undefined
  if (!after) return { ...whyGone(before, scope), isRefused: true }
  const { name } = before
  const subject = named(memberSubject(before))
  if (!after.configurable) return { name, message: `${subject} can no longer be set.`, isRefused: true }
  const { before: oldSide, after: newSide } = scope.match
  const isUnused = newSide.unreadable.length === 0 && newSide.source?.used.includes(after.id) === false
  const wasUsed = oldSide.source?.used.includes(before.id)
  return wasUsed && isUnused
    ? { name, message: `The library no longer reads ${subject}.`, isRefused: false }
    : undefined
}

function globalAssignments(statements: Statement[], isTop = true): Statement[] {
  return statements.flatMap((statement) => {
    if (statement.type !== 'variable') return globalAssignments(statement.children, isTop && isControl(statement))
    return !statement.namespace && (isTop || isGlobal(statement)) ? statement : []
  })
}

/** The variables that a file sets, before an `@import` or by `with`, to no avail. */
export function settingProblems(file: UserFile, scope: Scope): Problem[] {
  const problemAt = (start: number, meaning: Meaning | undefined, byWith: boolean): Problem[] => {
    const found = meaning && settingProblem(meaning, scope)
    if (!found) return []
    const { isRefused, ...why } = found
    if (byWith && isRefused) return [{ ...why, effect: 'error', start }]
    return [{ ...why, message: `${why.message} Setting it has no effect.`, effect: 'silent', start }]
  }
  return [
    ...globalAssignments(file.statements).flatMap(({ name, start }) =>
      problemAt(start, scope.ofAssignment(name), false),
    ),
    ...file.loads.flatMap((load) =>
      configurationOf(load.rule === 'import' ? [] : load.statement.terms).flatMap(([variable]) =>
        variable ? problemAt(variable.start, scope.ofLoad(load, { kind: 'variable', name: variable.text }), true) : [],
      ),
    ),
  ]
}

/** The loads of files that the new version does not have there. */
export function loadProblems({ loads }: UserFile, scope: Scope): Problem[] {
  const { before, after, newFileOf } = scope.match
  if (!after.library.modules) return []
  const { name: packageName = '', source = '' } = before.library.package ?? {}
  const folder = [packageName, source].filter(Boolean).join('/')
  const folderMove = scope.lossOf('module', folder)
  return loads.flatMap(({ module, rule, url, statement }): Problem[] => {
    // The bare name of a package leads to its entry point, wherever that now is.
    if (!module || url.replace(/^(pkg:|~)/, '') === packageName) return []
    const subject = moduleSubject(module)
    const found = newFileOf(module)
    const problem = (message: string, successor?: string): Problem[] => [
      { name: subject.name, effect: 'error', message, successor, start: statement.start },
    ]
    const loss = found ? url.includes(folder) && folderMove : scope.lossOf('module', subject.label)
    if (loss) return problem(loss.message, loss.successor)
    if (!found) return problem(`${named(subject)} is removed.`)
    const isForImportOnly = rule !== 'import' && isImportOnly(found) && !isImportOnly(module)
    return isForImportOnly ? problem(`${named(subject)} is now only there for ${code('@import')}.`) : []
  })
}
