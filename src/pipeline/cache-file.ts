import { randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { contentHash } from '../support/hash.ts'
import type { Stored } from './memory-cache.ts'
import { ownBuildId } from './versions.ts'

// A file is a checksum line, then a line of `key TAB json` for each entry. The checksum covers the build of
// Sassfolio too, so that one test drops a damaged file and an outdated one.
const NEWLINE = 10
const TAB = 9
const KEPT_FILES = 32
export const CACHE_FILE_NAME = /^[\da-f]{16}-[\da-f]{8}\.(cache|fingerprint)(\.[\w-]+\.tmp)?$/

/** The entries of a cache file; none if it is missing, damaged or from another build of Sassfolio. */
export function readCacheFile(file: string): Map<string, Stored> {
  const entries = new Map<string, Stored>()
  let bytes: Buffer
  try {
    bytes = readFileSync(file)
  } catch {
    return entries
  }
  let start = bytes.indexOf(NEWLINE) + 1
  if (bytes.toString('latin1', 0, start) !== `${contentHash(ownBuildId(), bytes.subarray(start))}\n`) return entries
  while (start < bytes.length) {
    const tab = bytes.indexOf(TAB, start)
    const end = bytes.indexOf(NEWLINE, tab)
    entries.set(bytes.toString('latin1', start, tab), bytes.subarray(tab + 1, end))
    start = end + 1
  }
  return entries
}

function dropOldest(folder: string): void {
  const names = readdirSync(folder).filter((name) => CACHE_FILE_NAME.test(name))
  if (names.length <= KEPT_FILES) return
  const files = names.map((name) => path.join(folder, name)).map((file) => ({ file, time: statSync(file).mtimeMs }))
  for (const { file } of files.sort((a, b) => b.time - a.time).slice(KEPT_FILES)) rmSync(file, { force: true })
}

/** Replaces the file in one step, so that another build reads the old one or the new one. */
export function writeCacheFile(file: string, entries: Map<string, Stored>): void {
  const lineEnd = Buffer.of(NEWLINE)
  const body = Buffer.concat(
    [...entries].flatMap(([key, json]) => [
      Buffer.from(`${key}\t`),
      Buffer.isBuffer(json) ? json : Buffer.from(json),
      lineEnd,
    ]),
  )
  const temporary = `${file}.${randomUUID()}.tmp`
  try {
    mkdirSync(path.dirname(file), { recursive: true })
    try {
      writeFileSync(temporary, `${contentHash(ownBuildId(), body)}\n`)
      writeFileSync(temporary, body, { flag: 'a' })
      renameSync(temporary, file)
    } finally {
      rmSync(temporary, { force: true })
    }
    dropOldest(path.dirname(file))
  } catch {
    // A cache that cannot be written costs time and nothing else.
  }
}
