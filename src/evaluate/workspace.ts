import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Job } from '../compiler/job.ts'
import { diskPath, fileTree, type SourceTree, sassPath } from '../compiler/sources.ts'
import type { Item } from '../model/item.ts'
import type { Options } from '../model/options.ts'
import type { Reading } from '../model/reading.ts'
import { joinPath, resolveWritten, type SearchPlaces } from '../sass/resolve.ts'
import { decodeText } from '../support/decode.ts'
import { storedPath } from '../support/paths.ts'

/** The library's files as Sass will find them. A `file` is relative to the source folder; a `path` is Sass's. */
export interface Workspace {
  reading: Reading
  options: Options
  itemsByFile: Map<string, Item[]>
  files: Job['files']
  places: SearchPlaces
  tree: SourceTree
  pathOf(file: string): string
  fileOf(path: string): string
  /** The path that a URL reaches from a file's `@use` or `@import` rule. */
  resolve(url: string, fromImport: boolean, from: string): string | undefined
}

export function openWorkspace(reading: Reading, options: Options): Workspace {
  const root = sassPath(reading.root).replace(/\/$/, '')
  const pathOf = (file: string): string => joinPath(root, file)
  const files: Job['files'] = {}
  const itemsByFile = new Map(reading.files.map(({ path: file }): [string, Item[]] => [file, []]))
  for (const item of reading.items) itemsByFile.get(item.file)?.push(item)
  for (const { path: file, text } of reading.files) files[pathOf(file)] = text
  const { name, folder } = reading.package
  const places: SearchPlaces = {
    root,
    loadPaths: options.loadPaths.map((each) => sassPath(each)),
    lastResorts: [sassPath(options.projectRoot)],
    ownPackage: name && folder ? { name, folder: sassPath(folder) } : undefined,
  }
  const tree = fileTree(files)
  return {
    reading,
    options,
    itemsByFile,
    files,
    places,
    tree,
    pathOf,
    fileOf: (each) => storedPath(reading.root, diskPath(each)),
    resolve: (url, fromImport, from) => resolveWritten({ url, fromImport, from }, places, tree)[0],
  }
}

/** Lets examples load the entry point by the library's name, and decodes one that the reading does not hold. */
export function adoptEntry({ reading, files, places, pathOf }: Workspace, file: string): void {
  const entry = pathOf(file)
  files[entry] ??= decodeText(readFileSync(diskPath(entry)), diskPath(entry)).text
  const names = [reading.package.name ?? '', reading.root, path.parse(file).name.replace(/^_/, '')]
  places.entry = { path: entry, names: names.filter(Boolean).map((name) => path.basename(name)) }
}
