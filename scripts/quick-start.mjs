import { transform } from 'esbuild'

/** Packages that a bundled one loads for features that Sassfolio never calls, and what stands in for each. */
const LEFT_OUT = {
  // PostCSS does without it, as it does in browsers.
  'source-map-js': 'export const SourceMapConsumer = undefined, SourceMapGenerator = undefined',
  // Refractor's syntax trees; only its tokenizer is used.
  hastscript: 'export const h = undefined',
  'parse-entities': 'export const parseEntities = undefined',
}

const BUILT_IN_IMPORT = /^import (?:([\w$]+)(?:, )?)?(\{[^}]*\})? from "(node:[\w/]+)";$/gm

/** Importing a built-in module loads all of its lazy parts too, such as the streams of `fs` and Web Crypto. */
function withLazyBuiltIns(code) {
  return code.replace(BUILT_IN_IMPORT, (_, whole, names, module) =>
    [whole, names?.replaceAll(' as ', ': ')]
      .filter(Boolean)
      .map((target) => `const ${target} = process.getBuiltinModule("${module}");`)
      .join(''),
  )
}

/** A Vite plugin that leaves Node less to load. Names and statements stay, so that profiles can be read. */
export function quickStart() {
  return {
    name: 'quick-start',
    enforce: 'pre',
    resolveId: (id) => (Object.hasOwn(LEFT_OUT, id) ? `\0left-out:${id}` : null),
    load: (id) => (id.startsWith('\0left-out:') ? LEFT_OUT[id.slice('\0left-out:'.length)] : null),
    renderChunk: {
      order: 'post',
      async handler(code) {
        return (
          await transform(withLazyBuiltIns(code), { minifyWhitespace: true, lineLimit: 200, legalComments: 'none' })
        ).code
      },
    },
  }
}
