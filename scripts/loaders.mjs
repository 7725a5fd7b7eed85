// The imports that are not JavaScript, for both the build and the tests. src/imports.d.ts has their types.
import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { transform as compileAstro } from '@astrojs/compiler'
import { transform as stripTypes } from 'esbuild'
import { browserBundle } from './browser-bundle.mjs'

const repo = path.join(import.meta.dirname, '..')
const withSlashes = (file) => file.replaceAll(path.sep, '/')

/** For each query, how a file becomes the text that `import text from './file?query'` gives. */
export const QUERY_LOADERS = {
  raw: (file) => readFile(file, 'utf8'),
  bundle: (file) => browserBundle(file),
  'bundle-sass': (file) => browserBundle(file, { keepNames: true }),
}

export const textModule = (text) => `export default ${JSON.stringify(text)}`

/** Compiles an Astro component to JavaScript, with the options that Astro gives its compiler. */
export async function loadComponent(file) {
  // The name goes into the compiled component, so it must not be a path of this machine.
  const filename = withSlashes(path.relative(repo, file))
  const { code, diagnostics, css, scripts } = await compileAstro(await readFile(file, 'utf8'), {
    filename,
    internalURL: withSlashes(path.join(repo, 'src/theme/escape-attributes.ts')),
    compact: true,
    resultScopedSlot: true,
    renderScript: true,
    resolvePath: (specifier) => specifier,
  })
  const error = diagnostics.find(({ severity }) => severity === 1)
  if (error) throw new Error(`${filename}:${error.location.line}: ${error.text}`)
  if (css.length > 0 || scripts.length > 0) {
    throw new Error(`${filename} has a <style> or <script> to bundle. Move it to the theme's styles/ or browser/.`)
  }
  return (await stripTypes(code, { loader: 'ts', sourcefile: filename })).code
}
