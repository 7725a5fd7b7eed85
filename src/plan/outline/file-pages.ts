import type { SourceFile } from '../../model/reading.ts'
import { groupBy } from '../../support/group-by.ts'
import { containsWords, namesKindOfSass } from '../../support/words.ts'
import { foldersAbove, lastOf, pagePath, parentOf, sectionPath, stemOf } from './paths.ts'

/** Where the layout of the source alone puts a file. */
export interface FilePage {
  page: string
  /** Whether the page is that of a whole folder. */
  isFolder: boolean
}

const SECONDARY_SECTIONS = { vendor: 'vendor', test: 'tests' }
const SECONDARY_FOLDER = /^_*(vendors?|third[-_]party|node_modules|tests?|specs?)_*$/i

export function isIndex(file: string): boolean {
  return stemOf(file).toLowerCase() === 'index'
}

/** The files inside `folder` that an index loads, itself or through the indexes below it. */
function loadedBy(index: SourceFile, folder: string, byPath: Map<string, SourceFile>): SourceFile[] {
  const found = new Set([index])
  for (const file of found) {
    if (!isIndex(file.path)) continue
    for (const load of file.loads) {
      const loaded = load.file?.startsWith(`${folder}/`) && byPath.get(load.file)
      if (loaded) found.add(loaded)
    }
  }
  found.delete(index)
  return [...found]
}

/** An index either assembles the parts of one component or loads separate ones. Their names tell which. */
function assemblesOneComponent(index: SourceFile, byPath: Map<string, SourceFile>): boolean {
  const folder = parentOf(index.path)
  const loadedFiles = loadedBy(index, folder, byPath)
  const names = loadedFiles.flatMap(({ path, hasStyles }) => {
    if (!isIndex(path)) return [stemOf(path)]
    return hasStyles ? [lastOf(parentOf(path))] : []
  })
  const sameNamed = names.filter((name) => containsWords(name, lastOf(folder)))
  const unrelated = names.filter((name) => !containsWords(name, lastOf(folder)) && !namesKindOfSass(name))
  if (sameNamed.length > unrelated.length) return true
  if (unrelated.length === 0) return loadedFiles.length === 0 || [index, ...loadedFiles].some((file) => file.hasStyles)
  return index.hasStyles && folder.includes('/') && loadedFiles.every((file) => parentOf(file.path) === folder)
}

/** `_links.mixin.scss` and `_links--internal.scss` are parts of `_links.scss`, where there is one. */
function nameAmong(file: string, siblings: Set<string>): string {
  const stem = stemOf(file)
  const [base = stem] = stem.split(/\.|--/)
  return siblings.has(base) || base === 'index' ? base : stem
}

function secondaryPage(path: string, role: 'vendor' | 'test'): string {
  const folders = parentOf(path)
    .split('/')
    .filter((name) => !SECONDARY_FOLDER.test(name))
  const name = [...folders, isIndex(path) ? '' : stemOf(path)].filter(Boolean).join('-')
  return pagePath(SECONDARY_SECTIONS[role], name || 'index')
}

export function filePages(files: SourceFile[]): Map<string, FilePage> {
  const byPath = new Map(files.map((file) => [file.path, file]))
  const componentFolders = new Set(
    files.filter((file) => isIndex(file.path) && assemblesOneComponent(file, byPath)).map(({ path }) => parentOf(path)),
  )
  const pages = new Map<string, FilePage>()
  for (const [folder, siblings] of groupBy(files, (file) => parentOf(file.path))) {
    const stems = new Set(siblings.map((file) => stemOf(file.path)))
    for (const { path, role } of siblings) {
      const component = foldersAbove(path).find((above) => componentFolders.has(above))
      if (role !== 'library') pages.set(path, { page: secondaryPage(path, role), isFolder: false })
      else if (!component)
        pages.set(path, { page: pagePath(sectionPath(folder), nameAmong(path, stems)), isFolder: false })
      else pages.set(path, { page: pagePath(sectionPath(parentOf(component)), lastOf(component)), isFolder: true })
    }
  }
  return pages
}
