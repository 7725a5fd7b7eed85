import type { Item } from '../../model/item.ts'
import type { Reading, SourceFile } from '../../model/reading.ts'
import { compareBy } from '../../support/compare-by.ts'
import { groupBy } from '../../support/group-by.ts'
import { canonicalName } from '../../support/names.ts'
import { containsWords, namesKindOfSass, singularSlug, wordsOf } from '../../support/words.ts'
import type { FilePage } from './file-pages.ts'
import { lastOf, parentOf, stemOf } from './paths.ts'
import type { Placement } from './placement.ts'

/** A page with styles, to which the members of shared files may belong. */
interface Owner {
  page: string
  /** The ids of the items that its files name, themselves or through one mixin or function. */
  reads: Set<string>
  /** Every run of words that opens the name of one of those. */
  prefixes: Set<string>
  /** The classes that open a line of its files. */
  classes: string[]
}

/** Anything longer is a remark, which may mention anything. */
const SHORT_HEADING = /^[\p{L}-]+( [\p{L}&+-]+){0,2}$/u

const isSettings = (name: string): boolean => wordsOf(name).some((word) => /^(variable|var|setting)$/.test(word))

/** `btn-close-color` gives itself, `btn-close` and `btn`. */
function prefixesOf(name: string): string[] {
  const words = wordsOf(name)
  return words.map((_, dropped) => words.slice(0, words.length - dropped).join('-'))
}

function owners(reading: Reading, placement: Placement): Owner[] {
  const byId = new Map(reading.items.map((item) => [item.id, item]))
  const byFile = groupBy(reading.items, (item) => item.file)
  const byPage = groupBy(reading.files, (file) =>
    file.role === 'library' ? placement.files.get(file.path) : undefined,
  )
  return [...byPage].flatMap(([page, files]) => {
    if (!files.some((file) => file.hasStyles) || isSettings(lastOf(page))) return []
    const direct = files
      .flatMap((file) => [file, ...(byFile.get(file.path) ?? [])])
      .flatMap((user) => user.uses ?? [])
      .flatMap((use) => byId.get(use.id) ?? [])
    const read = [...new Set(direct)]
    const indirect = read.flatMap((item) => (item.kind === 'variable' ? [] : (item.uses ?? [])))
    return {
      page,
      reads: new Set([...read, ...indirect].map(({ id }) => id)),
      prefixes: new Set(read.flatMap((item) => prefixesOf(item.name))),
      classes: files.flatMap((file) => file.text.match(/(?<=^\.)[\w-]+/gm) ?? []),
    }
  })
}

/** By a prefix of names, the owner that is called so or has such a class, and also reads a member with that prefix. */
function ownersByPrefix(all: Owner[]): Map<string, Owner> {
  const candidates = [
    ...all.map((owner) => ({ owner, name: lastOf(owner.page) })),
    ...all.flatMap((owner) => owner.classes.map((name) => ({ owner, name }))),
  ]
  const byPrefix = new Map<string, Owner>()
  for (const { owner, name } of candidates) {
    const prefix = singularSlug(name)
    if (owner.prefixes.has(prefix) && !byPrefix.has(prefix)) byPrefix.set(prefix, owner)
  }
  return byPrefix
}

/** Of the owners that a heading names, by their page or else their section, the one that reads most of its variables. */
function ownerOfHeading(heading: string, variables: Item[], all: Owner[]): Owner | undefined {
  if (!SHORT_HEADING.test(heading)) return undefined
  const readBy = (...readers: Owner[]): number =>
    variables.filter(({ id }) => readers.some(({ reads }) => reads.has(id))).length
  const readers = all.filter((owner) => readBy(owner) > 0).sort((a, b) => readBy(b) - readBy(a))
  const matches = [
    readers.filter(({ page }) => singularSlug(heading) === singularSlug(lastOf(page))),
    readers.filter(({ page }) => containsWords(heading, lastOf(page))),
    readers.filter(({ page }) => singularSlug(heading) === singularSlug(lastOf(parentOf(page)))),
  ]
  const namedInFull = readers.find(({ page }) => singularSlug(heading) === singularSlug(page))
  return namedInFull ?? matches.find((named) => readBy(...named) >= variables.length / 2)?.[0]
}

/** A file that holds one kind of member for the whole library: `_variables.scss`, `mixins/_buttons.scss`. */
function isShared(file: SourceFile, items: Item[]): boolean {
  // An `@include` that only checks a value counts as styles, so a file's name outweighs it.
  if (file.hasStyles) return isSettings(stemOf(file.path))
  if (namesKindOfSass(stemOf(file.path)) || namesKindOfSass(lastOf(parentOf(file.path)))) return true
  return items.every((item) => item.kind === 'variable') && new Set(items.map((item) => item.heading)).size > 2
}

/** Themes and templates of settings repeat variables. The original is outside the shared files, or in the one with the shortest path. */
function originals(items: Item[], shared: SourceFile[]): Set<Item | undefined> {
  const paths = new Set(shared.map((file) => file.path))
  const originalFirst = compareBy<Item>(
    (item) => Number(!item.isDefault),
    (item) => Number(paths.has(item.file)),
    (item) => item.file.length,
  )
  const byName = groupBy(items, (item) => `${item.kind} ${canonicalName(item.name)}`)
  return new Set([...byName.values()].map((same) => same.sort(originalFirst)[0]))
}

/**
 * Moves the members of shared files to the component that they are for. A name or a heading must say so: being read
 * by one component alone is not enough, since the next component to read the member would change its URL.
 */
export function placeSharedMembers(
  reading: Reading,
  items: Item[],
  defaultPages: Map<string, FilePage>,
  placement: Placement,
): void {
  const byFile = groupBy(items, (item) => (placement.items.has(item.id) ? undefined : item.file))
  const shared = reading.files.filter((file) => {
    const members = byFile.get(file.path)
    return members && !defaultPages.get(file.path)?.isFolder && isShared(file, members)
  })
  if (shared.length === 0) return

  const all = owners(reading, placement)
  const byPrefix = ownersByPrefix(all)
  const byName = groupBy(all, (owner) => singularSlug(lastOf(owner.page)))
  const movable = originals(items, shared)
  for (const { path } of shared) {
    const members = (byFile.get(path) ?? []).filter((item) => movable.has(item))
    const sameNamed = byName.get(singularSlug(stemOf(path)))
    const sameName = sameNamed?.length === 1 ? sameNamed[0] : undefined
    for (const [heading, run] of groupBy(members, (item) => (item.kind === 'variable' && item.heading) || '')) {
      const fallback = heading ? ownerOfHeading(heading, run, all) : undefined
      for (const item of run) {
        const [named] = (item.kind === 'function' ? [] : prefixesOf(item.name)).flatMap(
          (prefix) => byPrefix.get(prefix) ?? [],
        )
        const owner = sameName ?? named ?? fallback
        if (owner) placement.items.set(item.id, owner.page)
      }
    }
  }
}
