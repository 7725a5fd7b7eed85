import type { Outcome, Task } from '../compiler/job.ts'
import type { LibraryLoad } from '../model/evaluation.ts'
import { canonicalName } from '../support/names.ts'
import { missingReference } from './failure.ts'
import type { Session } from './session.ts'

/**
 * Some libraries leave it to the user to import their variables and mixins before the entry point. This finds the file
 * to import: one with no styles, not yet loaded, that declares the member which the compile failed to find.
 */
export function missingPrerequisite(
  { failure, inputs }: Outcome,
  task: Task,
  session: Session,
): LibraryLoad | undefined {
  const missing = failure && missingReference(failure, task, session)
  if (!missing || missing.namespace) return undefined
  const { kind, name } = missing
  const [found] = session.reading.files
    .filter(
      ({ path, role, hasStyles }) => role === 'library' && !hasStyles && !(session.pathOf(path) in inputs.digests),
    )
    .filter(({ path }) =>
      session.itemsByFile.get(path)?.some((item) => item.kind === kind && canonicalName(item.name) === name),
    )
    .sort((a, b) => a.path.length - b.path.length)
  return found && { rule: 'import', file: found.path }
}
