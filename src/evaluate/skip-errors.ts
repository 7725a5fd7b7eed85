import type { Failure, Outcome, Task } from '../compiler/job.ts'
import type { Item } from '../model/item.ts'
import { type Reference, referencesIn } from '../sass/references.ts'
import { isAtRule, isCallable, isControl, type Statement } from '../sass/statement.ts'
import { memoize } from '../support/memoize.ts'
import { canonicalName } from '../support/names.ts'
import { missingReference } from './failure.ts'
import { loadedPaths, type Session } from './session.ts'
import { withUsers } from './users.ts'

const MAX_ATTEMPTS = 40
/** Each attempt loads the library again, so a large one gets fewer. */
const MAX_LOADS = 4000

interface TopLevel extends Statement {
  path: string
}

type StatementsOf = (path: string) => TopLevel[]

interface PartialCompile {
  task: Task
  outcome: Outcome
  /** The failures that were skipped, each with the task that had it. */
  skipped: { failure: Failure; task: Task }[]
}

/** Compiles for values alone, leaving out each top-level statement that fails, with what depends on it. */
export async function compileSkippingErrors(first: Task, session: Session, seconds: number): Promise<PartialCompile> {
  const statementsOf: StatementsOf = memoize((path: string) =>
    session.tree
      .parse(path)
      .statements.flatMap((statement) => (statement.type === 'comment' ? [] : { ...statement, path })),
  )
  const dropped = new Set(
    Object.keys(session.files)
      .flatMap(statementsOf)
      .filter((statement) => !maySetVariables(statement)),
  )
  const skipped: PartialCompile['skipped'] = []
  for (let loads = 0; ; ) {
    const task = { ...first, dropped: startsByPath(dropped) }
    const outcome = await session.run(task, seconds)
    const { failure } = outcome
    const before = dropped.size
    if (failure) {
      skipped.push({ failure, task })
      for (const statement of statementsToDrop(failure, task, session, statementsOf)) dropped.add(statement)
    }
    loads += loadedPaths(outcome.inputs).length
    if (dropped.size === before || skipped.length >= MAX_ATTEMPTS || loads > MAX_LOADS)
      return { task, outcome, skipped }
  }
}

function isLoad(statement: Statement): boolean {
  return isAtRule(statement, 'use', 'forward', 'import')
}

function maySetVariables(statement: Statement): boolean {
  return (
    statement.type === 'variable' ||
    isAtRule(statement, 'include') ||
    [isLoad, isCallable, isControl].some((is) => is(statement))
  )
}

function startsByPath(statements: Set<TopLevel>): Record<string, number[]> {
  const starts: Record<string, number[]> = {}
  for (const { path, start } of statements) {
    starts[path] ??= []
    starts[path].push(start)
  }
  return starts
}

function statementsToDrop(failure: Failure, task: Task, session: Session, statementsOf: StatementsOf): TopLevel[] {
  const stack = failure.trace.flatMap((frame) => {
    const { offset } = session.locate(task, frame)
    return statementsOf(frame.path).findLast(({ start }) => start <= offset) ?? []
  })
  // A mixin or function is at fault only if nothing called it: then it did not parse.
  const failed = stack.find((statement, index) => {
    const caller = stack[index + 1]
    return !isCallable(statement) || !caller || isLoad(caller)
  })
  if (!failed) return []
  const missing = failed === stack[0] ? missingReference(failure, task, session) : undefined
  const isModuleMissing = failure.message.startsWith('There is no module')
  const paths = isModuleMissing ? [failed.path] : Object.keys(session.files)
  const direct = [failed]
  if (missing && (isModuleMissing || (missing.kind === 'variable' && !missing.namespace))) {
    direct.push(...withSameMissingName(missing, paths.flatMap(statementsOf), session))
  }
  return [...direct, ...dependents(direct, session, statementsOf)].flatMap((statement) =>
    withElseClauses(statement, statementsOf(statement.path)),
  )
}

/** The assignments that name the same missing module, or the same variable that nothing sets. Each would cost a compile. */
function withSameMissingName(missing: Reference, statements: TopLevel[], session: Session): TopLevel[] {
  const assignments = statements.filter(({ type }) => type === 'variable')
  if (!missing.namespace && assignments.some(({ name }) => canonicalName(name) === missing.name)) return []
  const isSame = ({ kind, name, namespace }: Reference): boolean =>
    namespace === missing.namespace && (namespace !== undefined || (kind === 'variable' && name === missing.name))
  return assignments.filter(({ path, start, end }) =>
    referencesIn(session.source(path).text.slice(start, end)).some(isSame),
  )
}

/** Without this, a call of a dropped function would pass for plain CSS and give a wrong value. */
function dependents(dropped: TopLevel[], { reading, source, pathOf }: Session, statementsOf: StatementsOf): TopLevel[] {
  const statementOf = ({ file, line }: Item): TopLevel | undefined =>
    statementsOf(pathOf(file)).find(({ path, start }) => source(path).lineAt(start) === line)
  const paths = new Set(dropped.map(({ path }) => path))
  const own = reading.items.filter(
    (item) => paths.has(pathOf(item.file)) && dropped.includes(statementOf(item) as TopLevel),
  )
  const lost = withUsers(
    own.map(({ id }) => id),
    reading.items.filter(({ kind }) => kind !== 'mixin'),
  )
  return reading.items.flatMap((item) => (lost.has(item.id) && statementOf(item)) || [])
}

function withElseClauses(statement: TopLevel, siblings: TopLevel[]): TopLevel[] {
  const after = siblings.slice(siblings.indexOf(statement) + 1)
  const count = after.findIndex((sibling) => !isAtRule(sibling, 'else', 'elseif'))
  return [statement, ...(count < 0 ? after : after.slice(0, count))]
}
