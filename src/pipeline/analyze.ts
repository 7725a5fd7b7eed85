import { evaluate } from '../evaluate/index.ts'
import type { Evaluation } from '../model/evaluation.ts'
import type { Library } from '../model/library.ts'
import type { Options } from '../model/options.ts'
import type { Outline } from '../model/outline.ts'
import type { Reading } from '../model/reading.ts'
import { outline } from '../plan/outline/index.ts'
import { withUrls } from '../plan/urls.ts'
import { read } from '../read/index.ts'
import { type Toolchain, withToolchain } from './toolchain.ts'

export interface Analysis {
  reading: Reading
  evaluation: Evaluation
  outline: Outline
  /** The evaluation's, with each item's URL. */
  library: Library
}

export function analysisOf(reading: Reading, evaluation: Evaluation, outline: Outline): Analysis {
  return { reading, evaluation, outline, library: withUrls(evaluation.library, outline) }
}

/** Reads the source and asks Sass about it. */
export async function analyzeWith(options: Options, toolchain: Toolchain): Promise<Analysis> {
  const reading = await read(options, toolchain.cache)
  return analysisOf(reading, await evaluate(reading, options, toolchain), outline(reading, options))
}

export function analyze(options: Options): Promise<Analysis> {
  return withToolchain(options, (toolchain) => analyzeWith(options, toolchain))
}
