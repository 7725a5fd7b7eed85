import { findDemos } from '../demos/found/index.ts'
import { evaluate } from '../evaluate/index.ts'
import type { Cache } from '../model/cache.ts'
import type { FoundDemos } from '../model/demo.ts'
import type { Evaluation } from '../model/evaluation.ts'
import type { Library } from '../model/library.ts'
import type { Options } from '../model/options.ts'
import type { Outline } from '../model/outline.ts'
import type { Reading } from '../model/reading.ts'
import { outline as outlineOf } from '../plan/outline/index.ts'
import { withUrls } from '../plan/urls.ts'
import { read } from '../read/index.ts'
import { withProperties } from '../tokens/index.ts'
import { withToolchain } from './toolchain.ts'
import { transformLibrary } from './transform-library.ts'

/** All that is known of a library before its pages are planned. */
export interface Analysis {
  reading: Reading
  evaluation: Evaluation
  outline: Outline
  found: FoundDemos
  /** The evaluation's, with each item's URL. */
  library: Library
}

export async function analysisOf(
  asRead: Reading,
  evaluated: Evaluation,
  options: Options,
  cache: Cache,
): Promise<Analysis> {
  const transformed = await transformLibrary(evaluated.library, options)
  const reading = transformed ? { ...asRead, items: transformed.items } : asRead
  const withPlugins = { ...evaluated, library: transformed ?? evaluated.library }
  const outline = outlineOf(reading, options, withPlugins)
  const evaluation = withProperties(withPlugins, reading, outline, options)
  const found = await findDemos({ reading, evaluation, outline }, options, cache)
  return { reading, evaluation, outline, found, library: withUrls(evaluation.library, outline) }
}

/** Reads the source and asks Sass about it, for the commands that make no site. */
export function analyze(options: Options): Promise<Analysis> {
  return withToolchain(options, async (toolchain) => {
    const reading = await read(options, toolchain.cache)
    return analysisOf(reading, await evaluate(reading, options, toolchain), options, toolchain.cache)
  })
}
