import { createRequire } from 'node:module'
import path from 'node:path'
import { Script } from 'node:vm'
import type { BuildFailure } from 'esbuild'
import type { Diagnostic } from '../../model/diagnostic.ts'

export interface ScriptSource {
  code: string
  /** Absolute. Imports are resolved from its folder. */
  file: string
  /** Whether the code is written in HTML, so that `file` does not hold it alone. */
  isInline?: boolean
}

type Bundle = { code: string; inputs: string[] } | { error: Diagnostic; inputs: string[] }

/** Compiles the code without running it. */
export function isClassicScript(code: string): boolean {
  try {
    new Script(code)
    return true
  } catch {
    return false
  }
}

/** `import()` is allowed in a classic script, but could not load anything there. */
export function isModule({ code, file }: ScriptSource): boolean {
  return /\.(mjs|m?ts)$/i.test(file) || /\bimport\(\s*["'`]\./.test(code) || !isClassicScript(code)
}

/** Gives code what it has as a module: its own scope, strict mode and `await`. */
export function inModuleScope(code: string): string {
  return `(async()=>{"use strict";${code}\n})()`
}

function failureOf({ errors: [first] }: BuildFailure, { file, isInline }: ScriptSource, folder: string): Bundle {
  const { location, text } = first ?? {}
  const isInEntry = !location || location.file === '<stdin>'
  const at = isInEntry ? file : path.resolve(folder, location.file)
  const error: Diagnostic = {
    code: 'demo-script',
    severity: 'error',
    message: `A script for the demos cannot be bundled: ${text}.`,
    remedy: 'Fix the script, or install the package that it imports.',
    file: isInEntry && isInline ? undefined : at,
    line: isInEntry && isInline ? undefined : location?.line,
  }
  return { error, inputs: [at] }
}

/**
 * An ES module and its imports as one classic script. Browsers fetch modules under CORS, which neither a sandboxed frame
 * on a plain host nor a local file passes.
 */
export function bundleModule(source: ScriptSource): Bundle {
  const { buildSync }: typeof import('esbuild') = createRequire(import.meta.url)('esbuild')
  const folder = path.dirname(source.file)
  const contents = source.isInline ? source.code : `import ${JSON.stringify(`./${path.basename(source.file)}`)}`
  try {
    const { outputFiles, metafile } = buildSync({
      stdin: { contents, resolveDir: folder },
      absWorkingDir: folder,
      bundle: true,
      minify: true,
      // Libraries find their components by the names of classes.
      keepNames: true,
      // The package's `sideEffects` is about its own files, and would drop a script that only sets things up.
      ignoreAnnotations: true,
      // The other formats have no top-level `await`.
      format: 'esm',
      supported: { 'import-meta': false },
      write: false,
      metafile: true,
      logLevel: 'silent',
    })
    const files = Object.keys(metafile.inputs).filter((name) => name !== '<stdin>')
    const inputs = files.map((name) => path.resolve(folder, name))
    const remote = Object.values(metafile.outputs).flatMap(({ imports }) => imports)
    const url = remote.find(({ kind }) => kind === 'import-statement')?.path
    if (!url) return { code: inModuleScope(outputFiles[0]?.text ?? ''), inputs }
    const message = `A script for the demos imports ${url}, which cannot be bundled.`
    const remedy = `Install that package, or load it with \`await import("${url}")\`.`
    const file = source.isInline ? undefined : source.file
    return { error: { code: 'demo-script', severity: 'error', message, remedy, file }, inputs }
  } catch (error) {
    if (!(error instanceof Error && 'errors' in error)) throw error
    return failureOf(error as BuildFailure, source, folder)
  }
}
