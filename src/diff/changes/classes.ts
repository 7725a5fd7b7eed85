import type { Change, Side } from '../../model/diff.ts'
import type { Library } from '../../model/library.ts'
import { canCompareCss, goneAndNew } from '../css.ts'
import type { Match } from '../match.ts'
import { type Candidate, removalsAndAdditions } from '../renames.ts'

function candidatesOf(classes: Library['classes'], { source }: Side): Candidate[] {
  const rules = new Map(source?.classRules)
  return classes.map(({ name, file }) => ({
    subject: { kind: 'class', name, label: `.${name}`, file },
    shape: rules.get(name),
  }))
}

export function classChanges(match: Match): Change[] {
  if (!canCompareCss(match)) return []
  const { before, after } = match
  const [removed, added] = goneAndNew(before.library.classes, after.library.classes, match)
  return removalsAndAdditions(candidatesOf(removed, before), candidatesOf(added, after))
}
