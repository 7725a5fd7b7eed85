import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Reading } from '../model/reading.ts'
import type { Highlight } from './highlight.ts'
import { sourceCode } from './source.ts'

/** Sass is handed its next job only between turns of the event loop. */
const SLICE_MS = 4

/** Highlights the code that needs no compile, so that pages find it done. For the time that Node would wait for Sass. */
export async function highlightAhead({ files, items }: Reading, highlight: Highlight, access: string[]): Promise<void> {
  const code = { files: new Map(files.map((file) => [file.path, file])), highlight }
  let paused = performance.now()
  for (const item of items.filter((one) => access.includes(one.access))) {
    if (item.kind !== 'variable') sourceCode(code, item)
    for (const example of item.examples ?? []) highlight(example.code, example.language)
    if (performance.now() - paused < SLICE_MS) continue
    await nextTurn()
    paused = performance.now()
  }
}
