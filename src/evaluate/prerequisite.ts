import type { Outcome, Task } from '../compiler/job.ts'
import type { LibraryLoad } from '../model/evaluation.ts'
import { canonicalName } from '../support/names.ts'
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
  const place = failure?.trace[0]
  if (!place || !/^Undefined (variable|mixin)/.test(failure.message)) return undefined
  const code = session.tree.read(place.path)?.slice(session.locate(task, place).offset) ?? ''
  const [, sign, name = ''] = /^(\$|@include\s+|\+)([\p{L}\p{N}_-]+)/u.exec(code) ?? []
  const kind = sign === '$' ? 'variable' : 'mixin'
  const [found] = session.reading.files
    .filter(
      ({ path, role, hasStyles }) => role === 'library' && !hasStyles && !(session.pathOf(path) in inputs.digests),
    )
    .filter(({ path }) =>
      session.itemsByFile
        .get(path)
        ?.some((item) => item.kind === kind && canonicalName(item.name) === canonicalName(name)),
    )
    .sort((a, b) => a.path.length - b.path.length)
  return found && { rule: 'import', file: found.path }
}
