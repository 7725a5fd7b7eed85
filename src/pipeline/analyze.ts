import type { Tools } from '../evaluate/index.ts'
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

/** Reads the source, while Sass starts on its stylesheet. */
export async function readWhileCompiling(
  options: Options,
  toolchain: Toolchain,
): Promise<{ reading: Reading; evaluate(onSelectors?: Tools['onSelectors']): Promise<Evaluation> }> {
  const [{ read }, { withHeadStart }] = await Promise.all([
    import('../read/index.ts'),
    import('../evaluate/head-start.ts'),
  ])
  let { compiler, cache } = toolchain
  const reading = await read(options, cache, (skimmed) => {
    compiler = withHeadStart(skimmed, options, compiler, cache)
  })
  const { evaluate } = await import('../evaluate/index.ts')
  return { reading, evaluate: (onSelectors) => evaluate(reading, options, { compiler, cache, onSelectors }) }
}

export async function outlineOf(reading: Reading, options: Options): Promise<Outline> {
  return (await import('../plan/outline/index.ts')).outline(reading, options)
}

export function analysisOf(reading: Reading, evaluation: Evaluation, outline: Outline): Analysis {
  return { reading, evaluation, outline, library: withUrls(evaluation.library, outline) }
}

/** Reads the source and asks Sass about it. */
export function analyze(options: Options): Promise<Analysis> {
  return withToolchain(options, async (toolchain) => {
    const { reading, evaluate } = await readWhileCompiling(options, toolchain)
    return analysisOf(reading, ...(await Promise.all([evaluate(), outlineOf(reading, options)])))
  })
}
