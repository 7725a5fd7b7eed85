import { realpathSync, type Stats, statSync } from 'node:fs'
import path from 'node:path'

/** The way from a folder to a file, with `/` on every platform. */
export function storedPath(from: string, to: string, platform: path.PlatformPath = path): string {
  // Most calls name a file below the folder, and `relative` is slow.
  const below = to.startsWith(from + platform.sep) && to.slice(from.length + 1)
  if (below && !/(^|[\\/])\.{0,2}([\\/]|$)/.test(below)) return below.replaceAll(platform.sep, '/')
  return platform.relative(from, to).replaceAll(platform.sep, '/')
}

/** Whether `inner` is `outer` or lies in it. */
export function contains(outer: string, inner: string, platform: path.PlatformPath = path): boolean {
  const relative = platform.relative(outer, inner)
  return relative.split(platform.sep)[0] !== '..' && !platform.isAbsolute(relative)
}

/** The folder and each one above it, nearest first. */
export function ancestorsOf(folder: string): string[] {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)]
}

/** Nothing where the path is missing or cannot be reached. */
export function statsOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

export function kindAt(file: string): 'file' | 'folder' | undefined {
  const stats = statsOf(file)
  return stats && (stats.isDirectory() ? 'folder' : 'file')
}

/** With links followed. Nothing where the path is missing or cannot be reached. */
export function realPath(file: string): string | undefined {
  try {
    return realpathSync.native(file)
  } catch {
    return undefined
  }
}

/** The deepest folder that holds all of these. */
export function commonFolder(folders: string[]): string {
  return folders.reduce((common, folder) => {
    let above = common
    while (!contains(above, folder) && above !== path.dirname(above)) above = path.dirname(above)
    return above
  }, folders[0] ?? '')
}
