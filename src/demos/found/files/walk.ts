import { type Dirent, readdirSync } from 'node:fs'
import path from 'node:path'
import type { Options } from '../../../model/options.ts'
import { byCodePoint } from '../../../read/paths.ts'
import { MANIFEST } from '../../../support/site-records.ts'
import { type IgnoreFile, ignoreFilesAbove, isIgnored, readIgnoreFile } from './git-ignore.ts'

/** A part of the project to look for markup in. Paths are absolute. */
export interface Place {
  folder: string
  enters(folder: string): boolean
  takes(file: string): boolean
}

export interface Listing {
  files: string[]
  /** The folders that were listed, and the ignore files that were read. A change in either changes `files`. */
  folders: string[]
  ignoreFiles: string[]
}

const CHANGELOG_FOLDER = /^(change-?logs?|release-notes)$/i
const CHANGELOG_FILE =
  /^(change[-_]?log|release[-_]?notes|upgrad(e|ing)|migrat(e|ion|ing))\b|^(changes|history|news|releases)\.(md|markdown)$/i

/** A folder that cannot be opened has no examples to offer, which is no reason to fail a build. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => byCodePoint(a.name, b.name))
  } catch {
    return []
  }
}

/** Lists a place without what is never published: hidden and git-ignored files, changelogs, links and built sites. */
export function listPlace(place: Place, { out, projectRoot }: Options): Listing {
  const above = ignoreFilesAbove(place.folder, projectRoot)
  const listing: Listing = { files: [], folders: [], ignoreFiles: above.map((file) => file.path) }

  function visit(folder: string, outer: IgnoreFile[]): void {
    const entries = entriesOf(folder)
    // The demos of a site that an earlier build wrote would be found again.
    if (entries.some(({ name }) => name === MANIFEST)) return
    listing.folders.push(folder)
    listing.ignoreFiles.push(path.join(folder, '.gitignore'))
    const rules = entries.some(({ name }) => name === '.gitignore') ? [...outer, readIgnoreFile(folder)] : outer
    for (const entry of entries.filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')) {
      const child = path.join(folder, entry.name)
      if (entry.isFile() && !CHANGELOG_FILE.test(entry.name) && place.takes(child) && !isIgnored(rules, child, false))
        listing.files.push(child)
      if (!entry.isDirectory() || child === out || CHANGELOG_FOLDER.test(entry.name)) continue
      if (place.enters(child) && !isIgnored(rules, child, true)) visit(child, rules)
    }
  }

  visit(place.folder, above)
  return listing
}
