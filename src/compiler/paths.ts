import type { Options } from '../model/options.ts'
import type { PackageFacts } from '../model/reading.ts'
import type { SearchPaths } from '../sass/resolve.ts'

/** `C:\a` becomes `/C:/a`, so that every system's paths can be the paths of URLs. */
export function sassPath(diskPath: string, platform = process.platform): string {
  return platform === 'win32' ? `/${diskPath.replaceAll('\\', '/')}` : diskPath
}

export function diskPath(path: string, platform = process.platform): string {
  return platform === 'win32' ? path.slice(1).replaceAll('/', '\\') : path
}

/** `root` is the source folder, as a path on disk. */
export function searchPathsFor(root: string, options: Options, { name, folder }: PackageFacts): SearchPaths {
  return {
    root: sassPath(root).replace(/\/$/, ''),
    loadPaths: options.loadPaths.map((each) => sassPath(each)),
    alias: Object.entries(options.alias).map(([name, targets]) => [name, targets.map((each) => sassPath(each))]),
    projectRoot: sassPath(options.projectRoot),
    ownPackage: name && folder ? { name, folder: sassPath(folder) } : undefined,
  }
}
