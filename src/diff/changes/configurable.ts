import type { Change } from '../../model/diff.ts'
import { type Match, publicPairs } from '../match.ts'
import { code, memberSubject, named } from '../subject.ts'

/** The variables that users can no longer set, or now can. */
export function configurableChanges(match: Match): Change[] {
  return publicPairs(match).flatMap(({ before, after }): Change[] => {
    if (before.kind !== 'variable' || Boolean(before.configurable) === Boolean(after.configurable)) return []
    const subject = { ...memberSubject(after), change: 'changed' as const }
    if (after.configurable) return [{ ...subject, impact: 'compatible', message: `${named(subject)} can now be set.` }]
    const reason = after.isDefault ? `a ${code('@forward … with')} sets it first` : `it has lost ${code('!default')}`
    return [{ ...subject, impact: 'breaking', message: `${named(subject)} can no longer be set: ${reason}.` }]
  })
}
