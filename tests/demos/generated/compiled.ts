import { openCompiler } from '../../../src/compiler/index.ts'
import { specimensOf } from '../../../src/demos/generated/index.ts'
import { sheetOf } from '../../../src/demos/generated/sheet.ts'
import { evaluate } from '../../../src/evaluate/index.ts'
import { outline } from '../../../src/plan/outline/index.ts'
import { read } from '../../../src/read/index.ts'
import { noCache } from '../../../src/support/no-cache.ts'

/** A library's CSS, and the specimens of each of its pages. */
export async function compiled(options) {
  const compiler = openCompiler(options)
  const reading = await read(options, noCache)
  const { selectors, stylesheet } = await evaluate(reading, options, { compiler, cache: noCache }).finally(() =>
    compiler.close(),
  )
  const { fileUrls } = outline(reading, options)
  return {
    css: stylesheet.css,
    specimensOn: (url) =>
      specimensOf(
        selectors.filter(({ file }) => fileUrls[file] === url),
        sheetOf(selectors),
      ),
  }
}
