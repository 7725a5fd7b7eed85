import { afterAll } from 'vitest'
import { type Compiler, openCompiler } from '../../src/compiler/index.ts'
import { evaluate } from '../../src/evaluate/index.ts'
import { read } from '../../src/read/index.ts'
import { noCache } from '../../src/support/no-cache.ts'
import { PATIENCE_MS } from '../helpers/patience.ts'
import { optionsFor, project } from '../helpers/project.ts'

let shared: Compiler | undefined
afterAll(() => shared?.close())

/**
 * Reads and evaluates a project. `jobs` are the compiles that it took. Where a test sets a short `timeout` for an endless
 * loop, `patientWith` names the purpose of the compiles that have to end well, however busy the machine is.
 */
export async function evaluatedIn(
  folder,
  overrides = {},
  { cache = noCache, compiler = undefined, onStylesheet = undefined, patientWith = undefined } = {},
) {
  const options = optionsFor(folder, overrides)
  if (!compiler) shared ??= openCompiler(options)
  const sass = compiler ?? shared
  const jobs = []
  const run = (job) => {
    jobs.push(job)
    return sass.run(job.purpose === patientWith ? { ...job, seconds: PATIENCE_MS / 1000 } : job)
  }
  const reading = await read(options, noCache)
  const evaluation = await evaluate(reading, options, { compiler: { ...sass, run }, cache, onStylesheet })
  const { items, diagnostics } = evaluation.library
  return {
    ...evaluation,
    evaluation,
    reading,
    jobs,
    item: (name) => items.find((item) => item.name === name),
    values: Object.fromEntries(
      items.filter(({ kind }) => kind === 'variable').map(({ name, computed }) => [name, computed]),
    ),
    problems: diagnostics.filter(({ severity }) => severity !== 'info'),
  }
}

export function evaluated(files, overrides = {}) {
  return evaluatedIn(project(files), overrides)
}

export const oneLine = (css) => css?.replace(/\s+/g, ' ')

/** A doc comment with an `@example` for each piece of code. */
export function withExamples(...examples) {
  return examples.map((code) => `/// @example scss\n${code.replace(/^/gm, '///   ')}\n`).join('')
}
