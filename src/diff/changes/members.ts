import type { Change } from '../../model/diff.ts'
import type { Item } from '../../model/item.ts'
import { groupBy } from '../../support/group-by.ts'
import { canonicalName, declaredName } from '../../support/names.ts'
import { isPublic, type Match, type Pair } from '../match.ts'
import { type Candidate, removalsAndAdditions } from '../renames.ts'
import { canonicalValue } from '../same-value.ts'
import { memberKey, type SideIndex } from '../side-index.ts'
import { addition, code, labelOf, memberSubject, named, removal } from '../subject.ts'
import { namedSuccessor } from './deprecations.ts'
import { moduleSubject } from './modules.ts'

/** The members that came, went, became private or left their module. */
export function memberChanges(match: Match): Change[] {
  const added = groupBy(match.added.filter(isPublic), ({ kind }) => kind)
  const removed = groupBy(match.removed.filter(isPublic), ({ kind }) => kind)
  const unreachable = groupBy(match.after.library.items, (item) =>
    item.reach && isPublic(item) ? undefined : bareKey(item),
  )
  const ofKind = (kind: Item['kind']): Change[] =>
    removalsAndAdditions(
      (removed.get(kind) ?? []).map((item) => candidateOf(item, match.before)),
      (added.get(kind) ?? []).map((item) => candidateOf(item, match.after)),
    )
  return [
    ...(['variable', 'mixin', 'function', 'placeholder'] as const)
      .flatMap(ofKind)
      .map((change) => (change.change === 'removed' ? explained(change, match, unreachable) : change)),
    ...match.pairs.flatMap((pair) => accessChange(pair, match) ?? []),
    ...privateRemovals(match),
  ]
}

function candidateOf(item: Item, { source }: SideIndex): Candidate {
  const { computed, params = [], description } = item
  const parameters = params.map(({ name }) => canonicalName(name)).join()
  const shape = computed === undefined ? parameters : canonicalValue(computed)
  return { subject: memberSubject(item), value: computed, shape, texts: [source?.bodies[item.id], description] }
}

/** The key without the `-` or `_` that makes a name private. */
function bareKey(item: Item): string {
  return memberKey({ kind: item.kind, name: declaredName(item).replace(/^[-_]+/, '') })
}

/** Adds what became of a removed member, or what its deprecation said to use. */
function explained(change: Change, { before, after }: Match, unreachable: Map<string, Item[]>): Change {
  const item = before.items.get(change.item ?? '')
  if (!item) return change
  const hidden = unreachable.get(bareKey(item))?.find(({ id }) => !isPrivateIn(before, id))
  const successor = namedSuccessor(item, after)
  let message = change.message
  if (hidden && !isPublic(hidden)) message = `${named(change)} is now private, as ${code(labelOf(hidden))}.`
  else if (hidden) message = `${named(change)} is now only there for ${code('@import')}, not for ${code('@use')}.`
  else if (after.membersByName.get(memberKey(item))?.some(isPublic))
    message = `${named(change)} is removed from ${moduleCode(item.reach?.file ?? item.file)}.`
  return { ...change, message: successor ? `${message} Use ${code(successor)}.` : message, successor }
}

function moduleCode(file: string): string {
  return code(moduleSubject(file).label)
}

function isPrivateIn({ items }: SideIndex, id: string): boolean {
  return items.get(id)?.access === 'private'
}

function accessChange({ before, after, isMoved }: Pair, { before: oldSide }: Match): Change | undefined {
  if (!isPublic(before)) return isPublic(after) ? addition(memberSubject(after), after.computed) : undefined
  const subject = memberSubject(before)
  if (!isPublic(after)) return { ...removal(subject), message: `${named(subject)} is now private.` }
  if (!isMoved) return undefined
  const file = before.reach?.file ?? before.file
  const from = file === oldSide.library.entry?.file ? 'the entry point' : moduleCode(file)
  const message = `${named(subject)} no longer comes with ${from}. Load ${code(after.reach?.url ?? after.file)}.`
  return { ...memberSubject(after), change: 'changed', impact: 'breaking', message }
}

/**
 * Sass lets anyone use a member that only its comment calls private, so its removal is worth a line, but breaks no
 * promise. A site's library.json leaves private members out.
 */
function privateRemovals({ after, removed, pairs }: Match): Change[] {
  if (!after.source && after.members.every(isPublic)) return []
  const moved = pairs.filter(({ isMoved }) => isMoved).map(({ before }) => before)
  return [...removed, ...moved]
    .filter((item) => !isPublic(item) && !/^[-_]/.test(declaredName(item)))
    .map(memberSubject)
    .map((subject) => ({
      ...removal(subject),
      impact: 'compatible',
      message: `${named(subject)}, which was private, is gone.`,
    }))
}
