import { mkdirSync, renameSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import type { Options } from '../model/options.ts'
import type { Bytes, SiteFile } from '../model/site-file.ts'
import { MANIFEST } from '../support/site-records.ts'
import { NO_JEKYLL, planChanges } from './changes.ts'
import { makeContents, type ReadyFile } from './contents.ts'
import { checkOutputFolder } from './folder.ts'
import { withLock } from './lock.ts'
import { manifestText, readManifest } from './manifest.ts'
import { foldCase } from './paths.ts'
import { type Removal, removeFiles } from './remove.ts'
import { retryWhileBusy } from './retry.ts'

export interface Written extends Removal {
  written: string[]
  unchanged: number
}

/** Brings the output folder up to date with `files`. */
export async function writeSite(files: SiteFile[], options: Options, { force = false } = {}): Promise<Written> {
  checkOutputFolder(options)
  const ready = await makeContents([...files, { path: NO_JEKYLL, content: () => '' }])
  return withLock(options.out, (staging) => update(options.out, staging, ready, force))
}

/**
 * The site works after every step, wherever the build is cut short: all that takes space comes first, files arrive
 * whole by renaming, a file arrives before the pages that name it and leaves after them, and the manifest lists a
 * file for as long as it may be there.
 */
function update(out: string, staging: string, files: ReadyFile[], force: boolean): Written {
  const listed = readManifest(out, force)
  const { added, replaced, owned } = planChanges(out, files, listed, force)
  const changed = [...pagesLast(added), ...pagesLast(replaced)]
  const unchanged = files.length - changed.length
  const manifest = manifestText(owned)
  if (changed.length === 0 && manifest === manifestText(listed))
    return { written: [], removed: [], kept: [], unchanged }

  let count = 0
  const stage = (sitePath: string, content: Bytes): (() => void) => {
    const staged = path.join(staging, String(count++))
    writeFileSync(staged, content)
    return () => retryWhileBusy(() => renameSync(staged, path.join(out, sitePath)))
  }
  const listOldAndNew = stage(MANIFEST, manifestText([...listed, ...owned]))
  const moves = changed.map((file) => stage(file.path, file.bytes))
  const listNew = stage(MANIFEST, manifest)

  const paths = new Set(files.map((file) => file.path))
  const foldedPaths = new Set([...paths].map(foldCase))
  const stale = listed.filter((entry) => !paths.has(entry.path))
  const respelled = stale.filter((entry) => foldedPaths.has(foldCase(entry.path)))
  const dropped = stale.filter((entry) => !foldedPaths.has(foldCase(entry.path)))

  listOldAndNew()
  // Where the disk ignores case, removing the old spelling later would remove the new file.
  const early = removeFiles(out, respelled)
  for (const folder of new Set(added.map((file) => path.dirname(path.join(out, file.path))))) {
    mkdirSync(folder, { recursive: true })
  }
  for (const move of moves) move()
  const late = removeFiles(out, pagesLast(dropped).reverse())
  listNew()

  return {
    written: changed.map((file) => file.path),
    removed: [...early.removed, ...late.removed].sort(),
    kept: [...early.kept, ...late.kept].sort(),
    unchanged,
  }
}

function pagesLast<File extends { path: string }>(files: File[]): File[] {
  const rank = (file: File): number => Number(file.path.endsWith('.html')) + Number(file.path === 'index.html')
  return files.toSorted((a, b) => rank(a) - rank(b))
}
