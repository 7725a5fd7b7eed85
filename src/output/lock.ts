import { randomUUID } from 'node:crypto'
import { lstatSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { hostname } from 'node:os'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { contentHash } from '../support/hash.ts'
import { errorCode, explainDiskError } from './disk-errors.ts'
import { RESERVED_PREFIX } from './paths.ts'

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
  const machine = contentHash(hostname()).slice(0, 8)
  for (;;) {
    const staging = path.join(out, [STAGING, machine, process.pid, randomUUID()].join('_'))
    try {
      mkdirSync(staging, { recursive: true })
      try {
        if (isAlone(staging, machine)) return work(staging)
      } finally {
        remove(staging)
      }
    } catch (error) {
      throw explainDiskError(error, out)
    }
    await sleep(20 + Math.random() * 80)
  }
}

function isAlone(staging: string, machine: string): boolean {
  const out = path.dirname(staging)
  const others = readdirSync(out)
    .filter((name) => name.startsWith(`${STAGING}_`) && name !== path.basename(staging))
    .map((name) => path.join(out, name))
  if (!others.every((other) => isAbandoned(other, machine))) return false
  others.forEach(remove)
  return true
}

function isAbandoned(staging: string, thisMachine: string): boolean {
  const [, machine, pid] = path.basename(staging).split('_')
  if (machine === thisMachine && !isRunning(Number(pid))) return true
  const touched = lstatSync(staging, { throwIfNoEntry: false })?.mtimeMs ?? 0
  return Math.abs(Date.now() - touched) > ABANDONED_AFTER_MS
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) === 'EPERM'
  }
}

function remove(staging: string): void {
  rmSync(staging, { recursive: true, force: true })
}
