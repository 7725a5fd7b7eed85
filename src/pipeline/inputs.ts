import { type Dirent, readdirSync, realpathSync } from 'node:fs'
import path from 'node:path'
import type { Evaluation } from '../model/evaluation.ts'
import type { Options } from '../model/options.ts'
import type { Reading } from '../model/reading.ts'
import type { Site } from '../model/site.ts'
import { ancestorsOf, contains, kindAt } from '../support/paths.ts'
import { sourceTrees } from './source-trees.ts'

/** All that a build follows from, as absolute paths. Some may not exist: their coming would be a change too. */
export interface Inputs {
  /** Their content counts. */
  files: string[]
  /** The names in them count. */
  folders: string[]
}

const SOURCE_FILE = /\.(s[ac]ss|md|markdown)$/i
const EDITOR_FILE = /^#|(~|\.(tmp|temp|swp|swx|bak|log)(\.[\w.]+)?|___jb_\w+___)$|^\d+$/

/** Whether it is hidden, or what an editor leaves beside a file while it saves it. */
export function isTemporary(name: string, isFolder: boolean): boolean {
  return name.startsWith('.') || (!isFolder && !SOURCE_FILE.test(name) && EDITOR_FILE.test(name))
}

/** What a folder holds, except the site itself and temporary files. */
export function entriesOf(folder: string, out: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(
      (entry) => !isTemporary(entry.name, entry.isDirectory()) && path.join(folder, entry.name) !== out,
    )
  } catch {
    return []
  }
}

function walkSource(options: Options): Inputs {
  const found: Inputs = { files: [], folders: [] }
  const seen = new Set<string>()
  function visit(folder: string): void {
    const real = realpathSync.native(folder)
    if (seen.has(real)) return
    seen.add(real)
    found.folders.push(folder)
    for (const entry of entriesOf(folder, options.out)) {
      const child = path.join(folder, entry.name)
      const isFolder = entry.isDirectory() || (entry.isSymbolicLink() && kindAt(child) === 'folder')
      if (isFolder && entry.name !== 'node_modules') visit(child)
      else if (SOURCE_FILE.test(entry.name)) found.files.push(child)
    }
  }
  for (const tree of sourceTrees(options)) {
    if (kindAt(tree) === 'folder') visit(tree)
    else found.files.push(tree)
  }
  return found
}

/** The nearest package.json, and each place where a nearer one could come. */
function manifestsAbove(folder: string): string[] {
  const files = ancestorsOf(folder).map((each) => path.join(each, 'package.json'))
  return files.slice(0, files.findIndex((file) => kindAt(file)) + 1 || undefined)
}

function namedFiles({ entry, logo, favicon, customCss, components = {}, package: manifest }: Options): string[] {
  return [...[entry].flat(), logo, favicon, manifest, ...customCss, ...Object.values(components)].filter(
    (file) => typeof file === 'string',
  )
}

/** Where a new file could take the place of a loaded one: beside it, or at the same path from another search folder. */
function shadowingFolders(loaded: string[], searched: string[]): string[] {
  const folders = [...new Set(loaded.map((file) => path.dirname(file)))]
  const relatives = new Set(
    searched.flatMap((base) => folders.filter((each) => contains(base, each)).map((each) => path.relative(base, each))),
  )
  // `a/_index.scss` gives way to `a.scss`, one folder up. A folder that is missing shows in its parent when it comes.
  for (const relative of relatives) relatives.add(path.dirname(relative))
  const mirrored = searched.flatMap((base) => [...relatives].map((relative) => path.join(base, relative)))
  return [...searched, ...folders, ...mirrored.filter((folder) => kindAt(folder) === 'folder')]
}

/** What the stages have given so far. */
export interface Results {
  reading?: Reading
  evaluation?: Evaluation
  site?: Site
}

export function inputsOf(options: Options, { reading, evaluation, site }: Results): Inputs {
  const loaded = evaluation?.loaded ?? []
  const read = [...namedFiles(options), ...(reading?.inputs ?? []), ...(site?.inputs ?? [])]
  const listed = new Set(site?.inputs.filter((input) => kindAt(input) === 'folder'))
  const source = walkSource(options)
  const trees = sourceTrees(options).map((tree) => (kindAt(tree) === 'folder' ? tree : path.dirname(tree)))
  const above = [options.projectRoot, ...trees].flatMap(ancestorsOf)
  const modules = above.map((folder) => path.join(folder, 'node_modules')).filter((folder) => kindAt(folder))
  const searched = [...new Set([...trees, ...options.loadPaths, ...modules])]
  const packages = loaded.flatMap((file) => /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file) ?? [])
  const manifests = [...new Set([...trees, ...packages])].flatMap(manifestsAbove)
  return {
    files: [...new Set([...source.files, ...read.filter((file) => !listed.has(file)), ...loaded, ...manifests])],
    folders: [
      ...new Set([...source.folders, ...(site?.inputFolders ?? []), ...listed, ...shadowingFolders(loaded, searched)]),
    ],
  }
}
