import { normalizePath } from 'vite'

const DEFAULTS = '\0astro-defaults'
const LOGGER = '\0astro-logger'
const NOTHING = '\0astro-unused'

/** For actions, sessions, cookies, script hashes and Astro's own build, none of which our components use. */
const UNUSED = /^(zod|unstorage|devalue|cookie|esbuild|es-module-lexer)$|\/csp\/config\.js$/

/**
 * A Vite plugin that keeps out of the package what Astro's container needs only in a site of Astro's own. For one, it
 * validates the default config on every start, which takes the schema, Shiki's themes and the Markdown pipeline.
 */
export function leanAstro() {
  return {
    name: 'lean-astro',
    enforce: 'pre',
    resolveId(id, importer = '') {
      if (!importer.includes('/node_modules/astro/dist/')) return null
      if (/\/core\/config\/(schemas\/index|validate)\.js$/.test(id)) return DEFAULTS
      // Its own sets a global, and so would take over the debug log of the user's Astro.
      if (id.endsWith('/logger/node.js')) return LOGGER
      return UNUSED.test(id) ? NOTHING : null
    },
    async load(id) {
      if (id === NOTHING) return { code: 'export default {}', syntheticNamedExports: true }
      if (id === LOGGER) return 'export const nodeLogDestination = { write: ({ message }) => console.warn(message) }'
      if (id !== DEFAULTS) return null
      const schema = new URL('../core/config/schemas/index.js', import.meta.resolve('astro/container'))
      const { ASTRO_CONFIG_DEFAULTS } = await import(schema)
      return `export const ASTRO_CONFIG_DEFAULTS = ${JSON.stringify(ASTRO_CONFIG_DEFAULTS)}
        export const validateConfig = (config) => config`
    },
    // A compiled component holds the absolute path of its source, for error messages.
    renderChunk: (code) => code.replaceAll(`${normalizePath(process.cwd())}/`, ''),
  }
}
