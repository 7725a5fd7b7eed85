import { posix } from 'node:path'
import type { Side } from '../model/diff.ts'
import type { Item } from '../model/item.ts'
import { moduleName } from '../read/paths.ts'
import { canonicalName, declaredName } from '../support/names.ts'
import { indexSide, memberKey, type SideIndex } from './side-index.ts'

/** One member in both versions. */
export interface Pair {
  before: Item
  after: Item
  /** Whether the module that gave it is still there, and no longer gives it. */
  isMoved: boolean
}

/** The two sides, and which member of one is which of the other. */
export interface Match {
  before: SideIndex
  after: SideIndex
  pairs: Pair[]
  /** The members of one side alone, except those that the other may have in a mixin or in a file that cannot be read. */
  removed: Item[]
  added: Item[]
  /** The new file that users load as they loaded an old one. */
  newFileOf(oldFile: string): string | undefined
  /** Whether the files keep their places in the source folder, while that has moved in the package. */
  isFolderMoved: boolean
}

/**
 * The source folders may lie at different depths of their packages, or in different places, as `src/` does in a
 * repository and `dist/` in what it publishes. Files are matched in the way that finds most of them.
 */
function matchFiles(before: SideIndex, after: SideIndex): Pick<Match, 'newFileOf' | 'isFolderMoved'> {
  const [from, to] = [before.library.package?.source, after.library.package?.source]
  const inFolder = (file: string): string | undefined => after.modules.get(moduleName(file))
  if (from === undefined || to === undefined || from === to) return { newFileOf: inFolder, isFolderMoved: false }
  const inPackage = (file: string): string | undefined =>
    inFolder(posix.relative(`/${to}`, posix.join('/', from, file)))
  const files = [...before.modules.values()]
  const isFolderMoved = files.filter(inFolder).length > files.filter(inPackage).length
  return { newFileOf: isFolderMoved ? inFolder : inPackage, isFolderMoved }
}

/** Whether a side may have a member that is not among its items. */
function mayHave({ unreadable, source }: Side, item: Item): boolean {
  if (source?.declaredInMixins.includes(memberKey(item))) return true
  const name = canonicalName(declaredName(item))
  return unreadable.some(({ file, text }) =>
    text === undefined ? file === item.file : canonicalName(text).includes(name),
  )
}

/** The new file that stands for the one through which users reached an old member. */
function moduleFor(
  item: Item,
  { before, after, newFileOf }: Omit<Match, 'pairs' | 'removed' | 'added'>,
): string | undefined {
  const file = item.reach?.file ?? item.file
  return newFileOf(file) ?? (file === before.library.entry?.file ? after.library.entry?.file : undefined)
}

/** A saved Library names only the most public module of each member, and so cannot say what the others give. */
function knowsExports({ source, library }: SideIndex, file: string, elsewhere: Item): boolean {
  if (source) return file in source.exports
  return file === library.entry?.file && (elsewhere.reach?.file.split('/').length ?? 0) > file.split('/').length
}

export function matchSides(oldSide: Side, newSide: Side): Match {
  const [before, after] = [indexSide(oldSide), indexSide(newSide)]
  const sides = { before, after, ...matchFiles(before, after) }
  // A file that cannot be read forwards nothing, which changes the names and modules of members in other files.
  const isWhole = before.unreadable.length + after.unreadable.length === 0
  const pairs = new Map<Item, Pair>()

  for (const item of before.members) {
    const sameItem = isWhole ? undefined : after.items.get(item.id)
    const found = after.exported(moduleFor(item, sides) ?? '', memberKey(item)) ?? sameItem
    if (found) pairs.set(item, { before: item, after: found, isMoved: false })
  }

  const taken = new Set([...pairs.values()].map((pair) => pair.after))
  for (const item of before.members.filter((each) => !pairs.has(each))) {
    const namesakes = after.membersByName.get(memberKey(item))?.filter((each) => !taken.has(each)) ?? []
    const sameFile = namesakes.find(({ file }) => file === sides.newFileOf(item.file))
    const isOnlyOne = namesakes.length === 1 && after.membersByName.get(memberKey(item))?.length === 1
    const found = sameFile ?? (isOnlyOne ? namesakes[0] : undefined)
    if (!found) continue
    const file = moduleFor(item, sides)
    const isMoved = isWhole && file !== undefined && knowsExports(after, file, found)
    pairs.set(item, { before: item, after: found, isMoved })
    taken.add(found)
  }

  return {
    ...sides,
    pairs: [...pairs.values()],
    removed: before.members.filter((item) => !pairs.has(item) && !mayHave(after, item)),
    added: after.members.filter((item) => !taken.has(item) && !mayHave(before, item)),
  }
}

export function isPublic({ access }: Item): boolean {
  return access === 'public'
}

/** The members that are public in both versions. */
export function publicPairs({ pairs }: Match): Pair[] {
  return pairs.filter(({ before, after }) => isPublic(before) && isPublic(after))
}
