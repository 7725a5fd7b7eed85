import { inSlices } from '../model/in-slices.ts'
import type { Reading } from '../model/reading.ts'
import type { Highlight } from './highlight.ts'
import { sourceCode } from './source.ts'

/** Highlights the code that needs no compile, so that pages find it done. For the time that Node would wait for Sass. */
export async function highlightAhead({ files, items }: Reading, highlight: Highlight, access: string[]): Promise<void> {
  const code = { files: new Map(files.map((file) => [file.path, file])), highlight }
  const shown = items.filter((item) => access.includes(item.access))
  await inSlices(shown, (item) => {
    if (item.kind !== 'variable') sourceCode(code, item)
    for (const example of item.examples ?? []) highlight(example.code, example.language)
  })
}
