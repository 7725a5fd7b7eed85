import path from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { loadText } from '../../../read/load-text.ts'
import { ancestorsOf, statsOf, storedPath } from '../../../support/paths.ts'

/** The rules of one `.gitignore`, which apply below its folder. */
export interface IgnoreFile {
  path: string
  folder: string
  rules: Ignore
}

export function readIgnoreFile(folder: string, name = '.gitignore'): IgnoreFile {
  const file = path.join(folder, name)
  const text = statsOf(file)?.isFile() ? loadText(file, name).text : undefined
  return { path: file, folder, rules: ignore({ allowRelativePaths: true }).add(text ?? '') }
}

/** As in Git, the nearest file that has a rule for the path decides. `files` are listed from the outermost. */
export function isIgnored(files: IgnoreFile[], location: string, isFolder: boolean): boolean {
  for (const { folder, rules } of files.toReversed()) {
    const { ignored, unignored } = rules.test(storedPath(folder, location) + (isFolder ? '/' : ''))
    if (ignored || unignored) return ignored
  }
  return false
}

/**
 * The ignore files of the folders above `start`, up to its repository's root, or else to the project's. One that ignores
 * `start` itself has nothing to say about what is in it: the folder was asked for, or is an installed package.
 */
export function ignoreFilesAbove(start: string, projectRoot: string): IgnoreFile[] {
  const folders = ancestorsOf(start)
  const repository = folders.find((folder) => statsOf(path.join(folder, '.git')))
  const above = folders.slice(1, folders.indexOf(repository ?? projectRoot) + 1).reverse()
  const files = [
    ...(repository ? [readIgnoreFile(repository, '.git/info/exclude')] : []),
    ...above.map((folder) => readIgnoreFile(folder)),
  ]
  return files.filter((file) => file.folder === start || !isIgnored([file], start, true))
}
