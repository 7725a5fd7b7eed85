import { errorCode } from './disk-errors.ts'

const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280]
const BUSY = ['EPERM', 'EACCES', 'EBUSY']

/** Windows refuses to replace or remove a file for as long as a virus scanner, an indexer or a server has it open. */
export function retryWhileBusy(change: () => void): void {
  for (const pause of process.platform === 'win32' ? PAUSES_MS : []) {
    try {
      change()
      return
    } catch (error) {
      if (!BUSY.includes(errorCode(error) ?? '')) throw error
      // The writing of a site is synchronous, so that no other work comes between its steps.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  change()
}
