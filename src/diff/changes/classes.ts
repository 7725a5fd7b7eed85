import type { Change, Side } from '../../model/diff.ts'
import type { Match } from '../match.ts'
import { type Candidate, removalsAndAdditions } from '../renames.ts'

/** A site's library.json has no diagnostics, so there a lack of classes may mean that it did not compile. */
export function knowsCss({ failure, source, library }: Side): boolean {
  return !failure && (source !== undefined || library.classes.length > 0)
}

function classesOnlyIn({ library, source }: Side, other: Side): Candidate[] {
  const others = new Set(other.library.classes.map(({ name }) => name))
  const rules = new Map(source?.classRules)
  return library.classes
    .filter(({ name }) => !others.has(name))
    .map(({ name, file }) => ({ subject: { kind: 'class', name, label: `.${name}`, file }, shape: rules.get(name) }))
}

export function classChanges({ before, after }: Match): Change[] {
  if (!knowsCss(before) || !knowsCss(after)) return []
  return removalsAndAdditions(classesOnlyIn(before, after), classesOnlyIn(after, before))
}
