import type { Change } from '../../model/diff.ts'
import type { Item } from '../../model/item.ts'
import { isPublic, type Match, publicPairs } from '../match.ts'
import { memberKey, type SideIndex } from '../side-index.ts'
import { deprecation, labelOf, memberSubject } from '../subject.ts'

/** A word of a sentence is taken for a name only where it is written as code is. */
const NAME_IN_PROSE = /([$%])([\w-]+)|(?:`|\{@link\s+|@include\s+)([\w-]+)|(\w+(?:[-_]+\w+)+|\w+(?=\())/g

/** The reason, which may be empty. Libraries without SassDoc say it at the start of a plain comment. */
function deprecationOf({ tags, description = '' }: Item): string | undefined {
  return tags?.deprecated ?? /^\W*deprecated\b[\s:.,]*(.*)/is.exec(description)?.[1]
}

/** The label of the member of `side` that an item's deprecation or `@alias` names. */
export function namedSuccessor(item: Item, side: SideIndex): string | undefined {
  const mentions = [...(deprecationOf(item) ?? '').matchAll(NAME_IN_PROSE)]
  const keys = mentions.flatMap(([, sign, signed, quoted, bare]) => {
    const kinds = sign ? [sign === '$' ? 'variable' : 'placeholder'] : [item.kind, 'mixin', 'function']
    return kinds.map((kind) => memberKey({ kind, name: signed ?? quoted ?? bare ?? '' }))
  })
  if (item.tags?.alias) keys.push(memberKey({ kind: item.kind, name: item.tags.alias.name.replace(/^[$%]/, '') }))
  const found = keys
    .filter((key) => key !== memberKey(item))
    .flatMap((key) => side.membersByName.get(key) ?? [])
    .find(isPublic)
  return found && labelOf(found)
}

export function deprecationChanges(match: Match): Change[] {
  return publicPairs(match).flatMap(({ before, after }): Change[] => {
    const reason = deprecationOf(after)
    if (reason === undefined || deprecationOf(before) !== undefined) return []
    return [{ ...deprecation(memberSubject(after), reason), successor: namedSuccessor(after, match.after) }]
  })
}
