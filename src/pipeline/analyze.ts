import type { Evaluation } from '../model/evaluation.ts'
import type { Library } from '../model/library.ts'
import type { Options } from '../model/options.ts'
import type { Outline } from '../model/outline.ts'
import type { Reading } from '../model/reading.ts'
import { withUrls } from '../plan/urls.ts'
import { type Toolchain, withToolchain } from './toolchain.ts'

export interface Analysis {
  reading: Reading
  evaluation: Evaluation
  outline: Outline
  /** The evaluation's, with each item's URL. */
  library: Library
}

export async function readSource(options: Options, { cache }: Toolchain): Promise<Reading> {
  const { read } = await import('../read/index.ts')
  return read(options, cache)
}

async function outlineOf(reading: Reading, options: Options): Promise<Outline> {
  return (await import('../plan/outline/index.ts')).outline(reading, options)
}

/** Given an evaluation that is still under way, the outline is made while Sass works. */
export async function analysisOf(
  reading: Reading,
  evaluating: Evaluation | Promise<Evaluation>,
  options: Options,
): Promise<Analysis> {
  const [evaluation, outline] = await Promise.all([evaluating, outlineOf(reading, options)])
  return { reading, evaluation, outline, library: withUrls(evaluation.library, outline) }
}

/** Reads the source and asks Sass about it. */
export function analyze(options: Options): Promise<Analysis> {
  return withToolchain(options, async (toolchain) => {
    const reading = await readSource(options, toolchain)
    const { evaluate } = await import('../evaluate/index.ts')
    return analysisOf(reading, evaluate(reading, options, toolchain), options)
  })
}
