import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import { LIMITS } from '../support/limits.ts'
import { UserError } from '../support/user-error.ts'
import { byCodePoint } from './paths.ts'

interface Filter {
  wants(file: string): boolean
  skips?(folder: string): boolean
}

/**
 * The wanted files below a folder, outside hidden folders and `node_modules`.
 * Links are followed last and nothing is visited twice, so a file keeps its own name and a loop ends.
 */
export function filesBelow(top: string, filter: Filter): string[] {
  const found: string[] = []
  const seen = new Set<string>()
  const links: string[] = []

  function visit(location: string, real: string, isFolder: boolean): void {
    if (seen.has(real) || (isFolder ? location !== top && filter.skips?.(location) : !filter.wants(location))) return
    seen.add(real)
    if (!isFolder) checkFileCount(found.push(location), top)
    for (const entry of isFolder ? entriesOf(location) : []) {
      const child = childPath(location, entry.name)
      if (entry.isSymbolicLink()) links.push(child)
      else if (entry.isDirectory() || entry.isFile()) visit(child, childPath(real, entry.name), entry.isDirectory())
    }
  }

  const realTop = realpathSync(top)
  visit(top, realTop, true)
  for (const link of links) {
    const target = targetOf(link)
    // A link to a folder above would bring in all that lies beside the source.
    if (target && !realTop.startsWith(path.join(target.real, path.sep))) visit(link, target.real, target.isFolder)
  }
  return found
}

/** `path.join` would go over the whole path again for each name. */
function childPath(folder: string, name: string): string {
  return folder.endsWith(path.sep) ? folder + name : folder + path.sep + name
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .sort((a, b) => byCodePoint(a.name, b.name))
  } catch (error) {
    throw new UserError({
      code: 'unreadable-folder',
      message: `The folder ${folder} cannot be opened (${(error as NodeJS.ErrnoException).code}).`,
      remedy: 'Fix its permissions, or leave it out with the `exclude` option.',
    })
  }
}

/** A broken link counts as a file, so that reading it reports it. A pipe or a device is nothing to read. */
function targetOf(link: string): { real: string; isFolder: boolean } | undefined {
  try {
    const stats = statSync(link)
    return stats.isDirectory() || stats.isFile()
      ? { real: realpathSync(link), isFolder: stats.isDirectory() }
      : undefined
  } catch {
    return { real: link, isFolder: false }
  }
}

function checkFileCount(count: number, folder: string): void {
  if (count <= LIMITS.files) return
  throw new UserError(
    {
      code: 'too-many-files',
      message: `${folder} holds more than ${LIMITS.files} files to read, which is the limit.`,
      remedy: 'Name a narrower folder, or leave some out with the `exclude` option.',
    },
    2,
  )
}
