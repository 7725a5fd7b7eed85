import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Job } from '../compiler/job.ts'
import { diskPath, searchPathsFor } from '../compiler/paths.ts'
import { preprocess } from '../compiler/preprocess.ts'
import { fileTree, type SourceTree } from '../compiler/sources.ts'
import type { LibraryLoad } from '../model/evaluation.ts'
import type { Item } from '../model/item.ts'
import type { Options } from '../model/options.ts'
import type { Reading } from '../model/reading.ts'
import { type LoadedUrl, loadedUrls, loadsIn } from '../sass/loads.ts'
import { statementsIn } from '../sass/parse-tolerant.ts'
import { programPath, resolveUrl, type SearchPaths } from '../sass/resolve.ts'
import { joinPath } from '../sass/resolve-file.ts'
import { syntaxOf } from '../sass/syntax.ts'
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

/**
 * Lets examples load the entry point by the library's name, decodes the entry points that the reading does not hold, and
 * puts the bundler's additional data before each.
 */
export function registerEntry(workspace: Workspace, file: string | undefined, loads: LibraryLoad[]): void {
  const { reading, options, files, searchPaths, pathOf } = workspace
  for (const load of loads) {
    const location = diskPath(pathOf(load.file))
    files[pathOf(load.file)] ??= preprocess(decodeText(readFileSync(location), location).text, location)
  }
  if (options.additionalData) prependData(options.additionalData, loads, workspace)
  if (!file) return
  const names = [reading.package.name ?? '', reading.root, path.parse(file).name.replace(/^_/, '')]
  searchPaths.entry = { path: pathOf(file), names: names.filter(Boolean).map((name) => path.basename(name)) }
}

/** The data takes no line of its own, so that lines keep their numbers. A file that it loads cannot load itself. */
function prependData(data: string, loads: LibraryLoad[], workspace: Workspace): void {
  const { files, pathOf, resolve, tree } = workspace
  const line = statementsIn(data, 'scss')
    .map(({ start, end }) =>
      data
        .slice(start, end)
        .replace(/\s*\n\s*/g, ' ')
        .replace(/(?<![;}])$/, ';'),
    )
    .join(' ')
  const targets = (urls: LoadedUrl[], from: string): string[] =>
    urls.flatMap(({ url, fromImport }) => resolve(url, fromImport, from) ?? [])
  const needed = new Set(targets(loadsIn(data, 'scss'), programPath(workspace.searchPaths)))
  for (const each of needed) {
    for (const inner of targets(loadedUrls(tree.parse(each).statements, tree.read(each) ?? ''), each)) needed.add(inner)
  }
  for (const each of loads.map((load) => pathOf(load.file))) {
    if (!needed.has(each) && syntaxOf(each) === 'scss') files[each] = `${line} ${files[each]}`
  }
  // The old tree has parsed some of the files as they were.
  workspace.tree = fileTree(files)
}
