import { existsSync, lstatSync, readdirSync, rmdirSync, rmSync } from 'node:fs'
import path from 'node:path'
import { MANIFEST, RESERVED_PREFIX } from '../support/site-records.ts'
import { withLock } from './lock.ts'
import { readManifest } from './manifest.ts'
import { type Removal, removeFiles } from './remove.ts'

/** Removes what the manifest lists, then the manifest, then the folder if nothing else is in it. */
export async function cleanSite(out: string): Promise<Removal> {
  if (!existsSync(out) || !readdirSync(out).some((name) => name.startsWith(RESERVED_PREFIX))) {
    return { removed: [], kept: [] }
  }
  const removal = await withLock(out, () => {
    const files = removeFiles(out, readManifest(out))
    rmSync(path.join(out, MANIFEST), { force: true })
    return files
  })
  if (lstatSync(out).isDirectory() && readdirSync(out).length === 0) rmdirSync(out)
  return removal
}
