import { readFileSync } from 'node:fs'
import path from 'node:path'
import { MANIFEST } from '../support/site-records.ts'
import { UserError } from '../support/user-error.ts'
import { errorCode } from './disk-errors.ts'
import { isSitePath } from './paths.ts'

const VERSION = 1

/** A file that we wrote. While a build is under way, a path is listed with both its old and its new hash. */
export interface Entry {
  path: string
  hash: string
}

/** Sorted, and one file a line, so that a site under version control gives small diffs. */
export function manifestText(entries: Entry[]): string {
  const lines = new Set(entries.map(({ path, hash }) => `    ${JSON.stringify({ path, hash })}`))
  return `{\n  "version": ${VERSION},\n  "files": [\n${[...lines].sort().join(',\n')}\n  ]\n}\n`
}

/** What earlier builds wrote to `out`. Under `force`, a manifest that cannot be used counts as empty. */
export function readManifest(out: string, force = false): Entry[] {
  const file = path.join(out, MANIFEST)
  const manifest = parse(file)
  if (manifest.version === VERSION && Array.isArray(manifest.files) && manifest.files.every(isEntry)) {
    return manifest.files
  }
  if (force) return []
  const newer = typeof manifest.version === 'number' && manifest.version > VERSION
  throw new UserError({
    code: 'unusable-manifest',
    file,
    message: `The list of the files that Sassfolio wrote ${newer ? 'is from a newer version' : 'is damaged, or names a file outside the site'}, so nothing was changed.`,
    remedy: `${newer ? 'Upgrade Sassfolio' : 'Restore it'}, or build with --force to start a new list.`,
  })
}

function parse(file: string): { version?: unknown; files?: unknown } {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) ?? {}
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return { version: VERSION, files: [] }
    if (error instanceof SyntaxError) return {}
    throw error
  }
}

function isEntry(entry: Partial<Entry> | null): entry is Entry {
  return typeof entry?.path === 'string' && typeof entry.hash === 'string' && isSitePath(entry.path)
}
