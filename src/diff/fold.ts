import type { Change, Impact } from '../model/diff.ts'
import { groupBy } from '../support/group-by.ts'

export const IMPACTS: Impact[] = ['breaking', 'visible', 'compatible']

export interface FoldedChange {
  change: Change
  /** The changes that only follow from it. */
  followers: Change[]
}

/** The changes as readers see them: by impact, each with what follows from it. An impact with none is left out. */
export function foldChanges(changes: Change[]): Map<Impact, FoldedChange[]> {
  const followers = groupBy(changes, ({ cause }) => cause)
  const own = changes.filter(({ cause }) => cause === undefined)
  // A variable can have several changes, and it is the one of its value that others follow from.
  const leaders = new Map(own.filter(({ before, after }) => before ?? after).map((change) => [change.label, change]))
  const folded = own.map((change) => ({
    change,
    followers: leaders.get(change.label) === change ? (followers.get(change.label) ?? []) : [],
  }))
  return groupBy(folded, ({ change }) => change.impact)
}

/** A message, cut at its backticks. */
export function messageParts(message: string): { text: string; isCode: boolean }[] {
  return message.split(/`([^`]+)`/).flatMap((text, index) => (text ? { text, isCode: index % 2 === 1 } : []))
}
