import { lstatSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { hasOwnerEnded, ownerName } from './folder-owner.ts'

export interface TemporaryFolder {
  path: string
  remove(): Promise<void>
}

const REMOVAL = { recursive: true, force: true, maxRetries: 2 }
/** For a folder whose owner cannot be asked, such as one of a container that is gone. */
const ABANDONED_AFTER_MS = 7 * 24 * 60 * 60 * 1000

/** A folder that is removed when the process exits at the latest. Those that killed runs have left are cleared first. */
export function createTemporaryFolder(purpose: 'sass' | 'stdin' | 'diff'): TemporaryFolder {
  const prefix = `sassfolio-${purpose}`
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), `${prefix}_${ownerName()}_`)))
  const removeNow = (): void => rmSync(folder, REMOVAL)
  process.once('exit', removeNow)
  clearAbandoned(prefix)
  return {
    path: folder,
    async remove() {
      await rm(folder, REMOVAL)
      process.off('exit', removeNow)
    },
  }
}

/** Gives `work` an empty folder, which goes when the work ends. */
export async function withTemporaryFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = createTemporaryFolder('diff')
  try {
    return await work(folder.path)
  } finally {
    await folder.remove()
  }
}

function clearAbandoned(prefix: string): void {
  // A name may lack the owner.
  const ours = new RegExp(`^${prefix}(_[\\da-f]{8}_\\d+_|-)[A-Za-z\\d]{6}$`)
  for (const name of unlessRefused(() => readdirSync(tmpdir())) ?? []) {
    if (!ours.test(name)) continue
    const folder = path.join(tmpdir(), name)
    unlessRefused(() => {
      if (hasOwnerEnded(name) || Date.now() - lstatSync(folder).mtimeMs > ABANDONED_AFTER_MS) rmSync(folder, REMOVAL)
    })
  }
}

/** A folder may be another user's, or another run may be clearing it too. Neither concerns this run. */
function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
