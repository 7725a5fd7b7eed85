import { randomUUID } from 'node:crypto'
import { lstatSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { hasOwnerEnded, ownerName } from '../support/folder-owner.ts'
import { RESERVED_PREFIX } from '../support/site-records.ts'
import { explainDiskError } from './disk-errors.ts'

const STAGING = `${RESERVED_PREFIX}staging`
/** For an owner that cannot be asked: it is on another machine, or its process id has been given out again. */
const ABANDONED_AFTER_MS = 30_000

/**
 * Runs `work` while no other build writes to `out`, and lends it an empty folder on the same disk.
 *
 * That folder is the lock too. Each build makes its own first and looks for others second, so two can never both find
 * themselves alone. Unlike a shared lock file, that of a killed build can be cleared at once and without a race.
 */
export async function withLock<T>(out: string, work: (staging: string) => T): Promise<T> {
  for (;;) {
    const staging = path.join(out, [STAGING, ownerName(), randomUUID()].join('_'))
    try {
      mkdirSync(staging, { recursive: true })
      try {
        if (isAlone(staging)) return work(staging)
      } finally {
        remove(staging)
      }
    } catch (error) {
      throw explainDiskError(error, out)
    }
    await sleep(20 + Math.random() * 80)
  }
}

function isAlone(staging: string): boolean {
  const out = path.dirname(staging)
  const others = readdirSync(out)
    .filter((name) => name.startsWith(`${STAGING}_`) && name !== path.basename(staging))
    .map((name) => path.join(out, name))
  if (!others.every(isAbandoned)) return false
  others.forEach(remove)
  return true
}

function isAbandoned(staging: string): boolean {
  if (hasOwnerEnded(path.basename(staging))) return true
  const touched = lstatSync(staging, { throwIfNoEntry: false })?.mtimeMs ?? 0
  return Math.abs(Date.now() - touched) > ABANDONED_AFTER_MS
}

function remove(staging: string): void {
  rmSync(staging, { recursive: true, force: true, maxRetries: 3 })
}
