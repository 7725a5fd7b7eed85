import { build } from 'esbuild'

const QUERY = '?bundle'
// The suffix keeps Vite's own CSS and TypeScript plugins away from the module.
const VIRTUAL = /^\0bundle:(.*)\.text$/

/**
 * A Vite plugin: `import text from './main.ts?bundle'` gives the file bundled for browsers, as a string.
 * Scripts are classic ones, because module scripts load neither from file:// nor in a sandboxed frame.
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
      const { outputFiles } = await build({
        entryPoints: [file],
        bundle: true,
        minify: true,
        write: false,
        format: 'iife',
        target: ['chrome111', 'firefox115', 'safari16.4'],
      })
      return `export default ${JSON.stringify(outputFiles[0].text)}`
    },
  }
}
