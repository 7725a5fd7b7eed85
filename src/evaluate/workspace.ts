import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Job } from '../compiler/job.ts'
import { diskPath, fileTree, type SourceTree, searchPathsFor } from '../compiler/sources.ts'
import type { Item } from '../model/item.ts'
import type { Options } from '../model/options.ts'
import type { Reading } from '../model/reading.ts'
import { resolveUrl, type SearchPaths } from '../sass/resolve.ts'
import { joinPath } from '../sass/resolve-file.ts'
import { decodeText } from '../support/decode.ts'
import { storedPath } from '../support/paths.ts'

/** The library's files as Sass will find them. A `file` is relative to the source folder; a `path` is Sass's. */
export interface Workspace {
  reading: Reading
  options: Options
  itemsByFile: Map<string, Item[]>
  files: Job['files']
  searchPaths: SearchPaths
  tree: SourceTree
  pathOf(file: string): string
  fileOf(path: string): string
  /** The path that a URL reaches from a file's `@use` or `@import` rule. */
  resolve(url: string, fromImport: boolean, from: string): string | undefined
}

export function openWorkspace(reading: Reading, options: Options): Workspace {
  const searchPaths = searchPathsFor(reading.root, options, reading.package)
  const pathOf = (file: string): string => joinPath(searchPaths.root, file)
  const files: Job['files'] = {}
  const itemsByFile = new Map(reading.files.map(({ path: file }): [string, Item[]] => [file, []]))
  for (const item of reading.items) itemsByFile.get(item.file)?.push(item)
  for (const { path: file, text } of reading.files) files[pathOf(file)] = text
  const tree = fileTree(files)
  return {
    reading,
    options,
    itemsByFile,
    files,
    searchPaths,
    tree,
    pathOf,
    fileOf: (each) => storedPath(reading.root, diskPath(each)),
    resolve: (url, fromImport, from) => resolveUrl({ url, fromImport, from }, searchPaths, tree)[0],
  }
}

/** Lets examples load the entry point by the library's name, and decodes one that the reading does not hold. */
export function registerEntry({ reading, files, searchPaths, pathOf }: Workspace, file: string): void {
  const entry = pathOf(file)
  files[entry] ??= decodeText(readFileSync(diskPath(entry)), diskPath(entry)).text
  const names = [reading.package.name ?? '', reading.root, path.parse(file).name.replace(/^_/, '')]
  searchPaths.entry = { path: entry, names: names.filter(Boolean).map((name) => path.basename(name)) }
}
