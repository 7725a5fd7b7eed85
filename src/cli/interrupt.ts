import { constants } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const GRACE_MS = 3000

/** Left to itself, a signal ends the process without its `exit` event, on which temporary files are removed. */
export function exitOnInterrupt(): void {
  for (const signal of SIGNALS) process.once(signal, () => process.exit(128 + constants.signals[signal]))
}

/** Waits for Ctrl+C or a request to end, then closes what was running and ends the process. */
export async function untilInterrupted(running: { close(): Promise<void> }): Promise<never> {
  await new Promise((resolve) => {
    for (const signal of SIGNALS) process.once(signal, resolve)
  })
  // Ctrl+C reaches Sass and Pagefind too, so work in flight may wait for an answer that never comes.
  await Promise.race([running.close().catch(() => {}), sleep(GRACE_MS)])
  process.exit(0)
}
