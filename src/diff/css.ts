import type { Side } from '../model/diff.ts'
import type { Match } from './match.ts'

/** A site's library.json has no diagnostics, so there a lack of classes may mean that it did not compile. */
export function hasCss({ failure, source, library }: Side): boolean {
  return !failure && (source !== undefined || library.classes.length + (library.properties?.length ?? 0) > 0)
}

/** A file that only one side cannot read is left out of its CSS, or changes which file is taken for its entry point. */
export function canCompareCss({ before, after }: Match): boolean {
  const unreadableIn = (side: Side): string => side.unreadable.map(({ file }) => file).join()
  return hasCss(before) && hasCss(after) && unreadableIn(before) === unreadableIn(after)
}

export function hasSameEntry({ before, after, newFileOf }: Match): boolean {
  const [oldEntry, newEntry] = [before.library.entry?.file, after.library.entry?.file]
  return oldEntry === newEntry || (oldEntry !== undefined && newEntry !== undefined && newFileOf(oldEntry) === newEntry)
}

/** The files of a side whose CSS is missing only because another file than the other side's was compiled. */
function uncompiledFiles({ library: { entry, modules = [] } }: Side, match: Match): Set<string | undefined> {
  const missing = hasSameEntry(match) || !entry?.file ? [] : modules.filter(({ inEntry }) => !inEntry)
  return new Set(missing.map(({ file }) => file))
}

/** Of classes or custom properties, those that only the old CSS has, and those that only the new has. */
export function goneAndNew<T extends { name: string; file: string }>(
  before: T[],
  after: T[],
  match: Match,
): [T[], T[]] {
  const [oldNames, newNames] = [new Set(before.map(({ name }) => name)), new Set(after.map(({ name }) => name))]
  const notInNew = uncompiledFiles(match.after, match)
  const notInOld = new Set([...uncompiledFiles(match.before, match)].map((file) => file && match.newFileOf(file)))
  return [
    before.filter(({ name, file }) => !newNames.has(name) && !notInNew.has(match.newFileOf(file))),
    after.filter(({ name, file }) => !oldNames.has(name) && !notInOld.has(file)),
  ]
}
