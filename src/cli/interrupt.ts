import { setTimeout as sleep } from 'node:timers/promises'

const GRACE_MS = 3000

/** Waits for Ctrl+C or a request to end, then closes what was running and ends the process. */
export async function untilInterrupted(running: { close(): Promise<void> }): Promise<never> {
  await new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, resolve)
  })
  // Ctrl+C reaches Sass and Pagefind too, so work in flight may wait for an answer that never comes.
  await Promise.race([running.close(), sleep(GRACE_MS)])
  process.exit(0)
}
