import { setImmediate as nextTurn } from 'node:timers/promises'

const SLICE_MS = 4

/** Visits each value, and lets the event loop turn now and then: only so do Sass and Pagefind get their next work. */
export async function inSlices<T>(values: Iterable<T>, visit: (value: T) => void): Promise<void> {
  let paused = performance.now()
  for (const value of values) {
    visit(value)
    if (performance.now() - paused < SLICE_MS) continue
    await nextTurn()
    paused = performance.now()
  }
}
