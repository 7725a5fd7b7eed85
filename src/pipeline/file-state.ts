import { statsOf } from '../support/paths.ts'

/** The clock of a file system runs up to a tick behind the process's. */
const TICK_MS = 10

/** Differs after any write, even one that puts the modification time back. */
export function fileState(file: string): string {
  const stats = statsOf(file)
  return stats ? `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : 'missing'
}

export function changedSince(file: string, time: number): boolean {
  return (statsOf(file)?.ctimeMs ?? 0) > time - TICK_MS
}
