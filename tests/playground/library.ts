import path from 'node:path'
import * as sass from 'sass'
import { analyze } from '../../src/pipeline/analyze.ts'
import { Engine } from '../../src/playground/browser/engine/engine.ts'
import { sourceBundle } from '../../src/playground/bundle.ts'
import { parseVariableName } from '../../src/support/names.ts'
import { optionsFor, project } from '../helpers/project.ts'

/** What a reader's own build makes of pasted Sass. */
export function compilePaste(paste, ...loadPaths) {
  return sass.compileString(paste, { loadPaths, logger: sass.Logger.silent }).css
}

/** A project's bundle and engine, as the worker would have them. Changes are given by the names of their rows. */
export async function playground(files, overrides = () => ({})) {
  const folder = project(files)
  const options = optionsFor(folder, overrides(folder))
  const { reading, evaluation } = await analyze(options)
  const input = { reading, evaluation, options, urlMap: {} }
  const bundle = evaluation.stylesheet && JSON.parse(JSON.stringify(sourceBundle(input, evaluation.stylesheet)))
  const engine = bundle && new Engine(sass, bundle)
  const idOf = (name) => reading.items.find((item) => item.name === name).id
  const changesOf = (values) =>
    Object.entries(values).map(([row, value]) => {
      const { name, path } = parseVariableName(row)
      return { variable: idOf(name), path, value }
    })
  return {
    folder,
    input,
    bundle,
    /** Also compiles the paste from the files on disk, and throws unless that gives the same CSS. */
    change(values) {
      const watched = reading.items.filter(({ kind }) => kind === 'variable').map(({ id }) => id)
      const compiled = engine.library({ changes: changesOf(values), watched })
      const pasted = compilePaste(compiled.paste, folder, path.join(folder, 'node_modules'), ...options.loadPaths)
      if (pasted !== compiled.css) throw new Error(`The paste gives\n${pasted}\nbut the engine gave\n${compiled.css}`)
      return { ...compiled, computedOf: (name) => compiled.computed[idOf(name)][0]?.value }
    },
    examples: (values, ...codes) =>
      engine.examples({ changes: changesOf(values), examples: codes.map((code) => ({ code, language: 'scss' })) }),
  }
}
