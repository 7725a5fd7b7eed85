import type { SourceFile } from '../../model/reading.ts'
import { groupBy } from '../../support/group-by.ts'
import { containsWords, namesKindOfSass, singularSlug } from '../../support/words.ts'
import { isIndex } from './file-pages.ts'
import { inLoadingOrder, type SassPage } from './pages.ts'
import { foldersAbove, INDEX_PAGE, lastOf, pagePath, parentOf, ROOT_SECTION, sectionPath } from './paths.ts'

const MAX_PARTS = 6
/** From this depth on, a folder of helpers is a topic and no longer a part of the library. */
const TOPIC_DEPTH = 3
const MAX_ITEMS_PER_HELPER = 6

const hasStyles = ({ files }: SassPage): boolean => files.some((file) => file.hasStyles)

/** Whether the names of a folder's pages say that they are one component. */
function isOneComponent(folder: string, pages: SassPage[], isAmongComponents: boolean): boolean {
  const name = lastOf(folder)
  const names = pages.map(({ path }) => lastOf(path))
  const isPlain = (part: string): boolean => part === INDEX_PAGE || namesKindOfSass(part)
  if (pages.length > MAX_PARTS) return false
  if (!names.some((part) => singularSlug(part) === singularSlug(name)))
    return (
      names.every(isPlain) && pages.filter(hasStyles).length === 1 && (isAmongComponents || parentOf(folder) !== '')
    )
  if (isAmongComponents) return true
  const related = names.filter((part) => containsWords(part, name) || isPlain(part))
  return related.length > names.length / 2 && (parentOf(folder) !== '' || pages.filter(hasStyles).length < 2)
}

/** A deep folder with a file for each function or mixin. */
function isOneTopic(folder: string, pages: SassPage[]): boolean {
  const items = pages.flatMap((page) => page.items)
  const isDeep = folder.split('/').length >= TOPIC_DEPTH
  return isDeep && !pages.some(hasStyles) && items.length <= pages.length * MAX_ITEMS_PER_HELPER
}

/** The folders in which most folders are one component each. */
function foldersOfComponents(bySection: Map<string, SassPage[]>): Set<string> {
  const found = new Set<string>()
  for (const [parent, folders] of groupBy(bySection.keys(), parentOf)) {
    const withIndex = bySection.get(parent || ROOT_SECTION)?.filter(({ files }) => isIndex(files[0]?.path ?? '')) ?? []
    const others = folders.filter((folder) => !isOneComponent(folder, bySection.get(folder) ?? [], false))
    const components = withIndex.length + folders.length - others.length
    if (components > 2 && components > others.length * 2) found.add(parent)
  }
  return found
}

function merged(path: string, parts: SassPage[], indexes: SourceFile[]): SassPage {
  const files = [...indexes, ...parts.flatMap((part) => part.files)]
  return { path, files: inLoadingOrder(files, path), items: parts.flatMap((part) => part.items), isEmpty: false }
}

/**
 * Makes one page of each folder that holds one component or one topic. `moves` has the new path of each section and
 * page that this takes away. `mayMerge` is given those paths and the new one. `indexes` are the index files without a page.
 */
export function mergeFolders(
  pages: SassPage[],
  indexes: SourceFile[],
  mayMerge: (section: string, parts: string[], path: string) => boolean,
): { pages: SassPage[]; moves: Map<string, string> } {
  const bySection = groupBy(pages, ({ path }) => parentOf(path))
  const amongComponents = foldersOfComponents(bySection)
  const taken = new Set(pages.flatMap(({ path }) => [path, ...foldersAbove(path)]))
  const indexesByFolder = groupBy(indexes, ({ path }) => sectionPath(parentOf(path)))
  const withSections = new Set<string>()
  const moves = new Map<string, string>()
  const folders = new Set([...bySection.keys()].flatMap((section) => [...foldersAbove(section), section]))

  for (const folder of [...folders].sort((a, b) => b.length - a.length)) {
    const parts = bySection.get(folder) ?? []
    const path = parentOf(folder) ? folder : pagePath(ROOT_SECTION, folder)
    const isFree = folder !== ROOT_SECTION && !withSections.has(folder) && (path === folder || !taken.has(path))
    const isOwn = parts.every(({ files }) => files.every(({ role }) => role === 'library'))
    const isOne = isOneComponent(folder, parts, amongComponents.has(parentOf(folder))) || isOneTopic(folder, parts)
    const former = parts.map((part) => part.path)
    if (isFree && isOwn && isOne && mayMerge(folder, former, path)) {
      for (const from of [folder, ...former]) moves.set(from, path)
      bySection.delete(folder)
      bySection.set(parentOf(path), [
        ...(bySection.get(parentOf(path)) ?? []),
        merged(path, parts, indexesByFolder.get(folder) ?? []),
      ])
    } else for (const above of foldersAbove(folder)) withSections.add(above)
  }
  // A folder's page may have been merged again, into the page of the folder above.
  for (const [from, to] of [...moves].reverse()) moves.set(from, moves.get(to) ?? to)
  return { pages: [...bySection.values()].flat(), moves }
}
