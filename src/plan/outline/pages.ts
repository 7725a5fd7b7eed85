import type { Item } from '../../model/item.ts'
import type { Options } from '../../model/options.ts'
import type { Reading, SourceFile } from '../../model/reading.ts'
import { groupBy } from '../../support/group-by.ts'
import { singularSlug } from '../../support/words.ts'
import { filePages, isIndex } from './file-pages.ts'
import { placeGroups, placeNotes } from './groups.ts'
import { isKssProse, placeKssReferences } from './kss-references.ts'
import { foldersAbove, lastOf, stemOf } from './paths.ts'
import type { GroupInfo, Placement } from './placement.ts'
import { placeSharedMembers } from './shared-members.ts'

export interface SassPage {
  /** Its URL without `.html`. */
  path: string
  /** The first is the one that users load. */
  files: SourceFile[]
  items: Item[]
  /** Whether its Sass gives it nothing to show, so that it exists only if Markdown joins it. */
  isEmpty: boolean
}

function isShown(item: Item, options: Options): boolean {
  return options.access.includes(item.access) && (options.aliases || !item.tags?.alias)
}

export function opensNoBlock(file: SourceFile): boolean {
  return file.syntax === 'scss' && !/(?<!#)\{/.test(file.text)
}

/** An entry point may include a banner or a whole library between its loads, but opens no block of its own. */
export function onlyLoadsOthers(file: SourceFile): boolean {
  const isEntry = isIndex(file.path) || !lastOf(file.path).startsWith('_')
  const loaded = file.loads.filter((load) => load.file)
  return isEntry && loaded.length > 3 && opensNoBlock(file)
}

export function inLoadingOrder(files: SourceFile[], page: string): SourceFile[] {
  const rank = ({ path }: SourceFile): number => {
    if (isIndex(path)) return 0
    return singularSlug(stemOf(path)) === singularSlug(lastOf(page)) ? 1 : 2
  }
  const depth = ({ path }: SourceFile): number => foldersAbove(path).length
  const ranked = files.map((file) => ({ file, rank: rank(file), depth: depth(file) }))
  return ranked
    .sort((a, b) => a.depth - b.depth || a.rank - b.rank || Number(b.file.hasStyles) - Number(a.file.hasStyles))
    .map(({ file }) => file)
}

function place(reading: Reading): Placement {
  const defaultPages = filePages(reading.files)
  const files = new Map([...defaultPages].map(([file, { page }]) => [file, page]))
  const placement: Placement = { files, items: new Map(), groupInfo: new Map() }
  const ownFiles = new Set(reading.files.flatMap((file) => (file.role === 'library' ? file.path : [])))
  // Hidden items count too, so that showing them moves no other.
  const items = reading.items.filter((item) => ownFiles.has(item.file) || !files.has(item.file))
  // Prose follows the code around it, and has no say in where that goes.
  const code = items.filter((item) => !item.isNote && !isKssProse(item))
  placeGroups(reading, code, defaultPages, placement)
  placeKssReferences(items, placement)
  placeSharedMembers(reading, code, defaultPages, placement)
  placeNotes(items, placement)
  return placement
}

/** The pages that the Sass calls for. Whatever comes to the same path shares a page. */
export function sassPages(
  reading: Reading,
  options: Options,
): { pages: SassPage[]; groupInfo: Map<string, GroupInfo> } {
  const placement = place(reading)
  const folders = new Set([...placement.files.values(), ...placement.items.values()].flatMap(foldersAbove))
  // Some hosts cannot tell `card.html` from `card/`, so such a page goes inside the folder.
  const withoutFolderClash = (path: string | undefined): string | undefined =>
    path && folders.has(path) ? withoutFolderClash(`${path}/${lastOf(path)}`) : path

  const files = groupBy(reading.files, (file) => withoutFolderClash(placement.files.get(file.path)))
  const introductions = new Set([...placement.groupInfo.values()].map(({ introduction }) => introduction))
  const shown = reading.items.filter((item) => isShown(item, options) && !introductions.has(item))
  const items = groupBy(shown, (item) =>
    withoutFolderClash(placement.items.get(item.id) ?? placement.files.get(item.file)),
  )
  const anchored = new Set(reading.anchors.map((anchor) => anchor.file))
  const hasOutput = (file: SourceFile): boolean => anchored.has(file.path) || (file.hasStyles && !onlyLoadsOthers(file))

  const pages = [...new Set([...files.keys(), ...items.keys()])].map((path) => ({
    path,
    files: inLoadingOrder(files.get(path) ?? [], path),
    items: items.get(path) ?? [],
    isEmpty: !items.has(path) && !files.get(path)?.some(hasOutput),
  }))
  return { pages, groupInfo: placement.groupInfo }
}
