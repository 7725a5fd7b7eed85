import { build } from 'esbuild'
import { noticesFor } from './notices.mjs'

const QUERY = '?bundle'
// The suffix keeps Vite's own CSS and TypeScript plugins away from the module.
const VIRTUAL = /^\0bundle:(.*)\.text$/

/**
 * A Vite plugin: `import text from './main.ts?bundle'` gives the file bundled for browsers, as a string.
 * Scripts are classic ones, because module scripts load neither from file:// nor in a sandboxed frame.
 * A bundle ends with the licences of the packages in it, so that they go wherever a site goes.
 */
export function browserBundle() {
  return {
    name: 'browser-bundle',
    enforce: 'pre',
    async resolveId(id, importer) {
      if (!id.endsWith(QUERY)) return null
      const resolved = await this.resolve(id.slice(0, -QUERY.length), importer)
      return resolved && `\0bundle:${resolved.id}.text`
    },
    async load(id) {
      const file = VIRTUAL.exec(id)?.[1]
      if (!file) return null
      const { outputFiles, metafile } = await build({
        entryPoints: [file],
        bundle: true,
        minify: true,
        write: false,
        metafile: true,
        format: 'iife',
        target: ['chrome111', 'firefox115', 'safari16.4'],
      })
      const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs))
      // esbuild also lists the files that a package's `browser` field leaves out.
      const bundled = inputs.filter((input) => !input.startsWith('(disabled):'))
      const comments = noticesFor(bundled).map((notice) => `/*! ${notice.replaceAll('*/', '* /')}\n*/\n`)
      return `export default ${JSON.stringify(outputFiles[0].text + comments.join(''))}`
    },
  }
}
