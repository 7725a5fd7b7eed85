import path from 'node:path'
import { diskPath, sassPath } from '../../compiler/paths.ts'
import { fileTree } from '../../compiler/sources.ts'
import { loadedUrls } from '../../sass/loads.ts'
import { resolveUrl } from '../../sass/resolve.ts'
import { folderOf } from '../../sass/resolve-file.ts'
import { commonFolder, contains, storedPath } from '../../support/paths.ts'
import { isBesideLibrary, SASS_FOLDER_NAMES } from './folders.ts'

/** So many files beside an entry point are a part of the library, and not only its settings. */
const MANY_PARTS = 3

/** The folder of the Sass that an entry point loads. The entry point may stand outside it, and only pass it on. */
export function folderLoadedBy(entry: string, projectRoot: string, loadPaths: string[]): string {
  const passed = new Set([entry])
  let file = entry
  let loaded = ownLoads(file, projectRoot, loadPaths)
  const isElsewhere = (target: string): boolean =>
    path.dirname(file) === projectRoot || !contains(path.dirname(file), target)
  while (loaded.length === 1 && loaded[0] && isElsewhere(loaded[0]) && !passed.has(loaded[0])) {
    file = loaded[0]
    passed.add(file)
    loaded = ownLoads(file, projectRoot, loadPaths)
  }
  const own = path.dirname(file)
  const outside = loaded.filter((target) => !contains(own, target))
  if (outside.length * 2 > loaded.length) {
    const parts = loaded.length - outside.length >= MANY_PARTS ? loaded : outside
    return commonFolder(parts.map((target) => path.dirname(target)))
  }
  const [below = own, ...others] = new Set(loaded.map((target) => childToward(own, target)))
  const isSetApart = own === projectRoot || SASS_FOLDER_NAMES.includes(path.basename(below))
  return others.length === 0 && isSetApart && contains(own, below) ? below : own
}

function childToward(folder: string, file: string): string {
  return path.join(folder, storedPath(folder, path.dirname(file)).split('/')[0] ?? '')
}

/** The project's own files that a file loads. The folder above its own is tried too, as a load path that nothing states. */
function ownLoads(file: string, projectRoot: string, loadPaths: string[]): string[] {
  const tree = fileTree({})
  const from = sassPath(file)
  const searchPaths = {
    root: folderOf(folderOf(from)),
    projectRoot: sassPath(projectRoot),
    loadPaths: loadPaths.map((each) => sassPath(each)),
  }
  const isOwn = (target: string): boolean =>
    contains(projectRoot, target) &&
    !isBesideLibrary(projectRoot, target) &&
    !storedPath(projectRoot, target).includes('node_modules/')
  return loadedUrls(tree.parse(from).statements, tree.read(from) ?? '')
    .flatMap((load) => resolveUrl({ ...load, from }, searchPaths, tree).slice(0, 1))
    .map((target) => diskPath(target))
    .filter(isOwn)
}
