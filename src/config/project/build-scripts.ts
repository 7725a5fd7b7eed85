import path from 'node:path'
import type { BuildFacts } from './build-facts.ts'
import { textOrNothing } from './data-files.ts'

/** The files, in the project's folder, that configure Sass in code. */
export const BUILD_SCRIPTS = [
  'Gruntfile.js',
  'gulpfile.babel.js',
  ...['gulpfile', 'webpack.config', 'rollup.config', 'vite.config', 'next.config'].flatMap((name) =>
    ['js', 'mjs', 'cjs', 'ts'].map((extension) => `${name}.${extension}`),
  ),
]

const LOAD_PATHS = /\b(?:includePaths|loadPaths?)["']?\s*:\s*\[([^\]]*)\]/g
/** A string, or a call such as `path.join(__dirname, 'a', 'b')`. */
const ITEM = /\([^()]*\)|"[^"]*"|'[^']*'/g
const STRING = /(["'])(.*?)\1/g

function loadPathsIn(code: string): string[] {
  return [...code.matchAll(LOAD_PATHS)]
    .flatMap(([, list = '']) => list.match(ITEM) ?? [])
    .map((item) => [...item.matchAll(STRING)].map(([, , text]) => text).join('/'))
    .filter(Boolean)
}

/** A build script is never run, so only the load paths that it spells out are known. */
export function buildScriptFacts(projectRoot: string): BuildFacts[] {
  return BUILD_SCRIPTS.flatMap((origin) => {
    const written = loadPathsIn(textOrNothing(path.join(projectRoot, origin)))
    return written.length > 0 ? { origin, loadPaths: written.map((each) => path.join(projectRoot, each)) } : []
  })
}
