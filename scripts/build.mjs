import { chmod, cp, mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { build } from 'esbuild'
import { writeDeclarations } from './declarations.mjs'
import { importSource } from './import-source.mjs'
import { configJsonSchema } from './json-schema.mjs'
import { loadComponent, QUERY_LOADERS, textModule } from './loaders.mjs'
import { bundledFiles, noticesFor } from './notices.mjs'

const manifest = JSON.parse(await readFile('package.json', 'utf8'))

const ASTRO_MODULE = /node_modules[\\/](astro|@astrojs[\\/][\w-]+)[\\/]dist[\\/]/

/** The browser's Sass has a file of its own. As a string in a chunk, its megabytes would be parsed at every start. */
const BROWSER_SASS = 'chunks/browser-sass.js'
let browserSass

const loaders = {
  name: 'loaders',
  setup({ onLoad }) {
    onLoad({ filter: /./ }, async ({ path: file, suffix }) => {
      if (!suffix && file.endsWith('.astro')) return { contents: await loadComponent(file), loader: 'js' }
      const text = await QUERY_LOADERS[suffix.slice(1)]?.(file)
      if (text === undefined) return undefined
      if (suffix !== '?bundle-sass') return { contents: textModule(text), loader: 'js' }
      browserSass = text
      const read = `process.getBuiltinModule('node:fs').readFileSync(new URL('../${BROWSER_SASS}', import.meta.url))`
      return { contents: `export default ${read}`, loader: 'js' }
    })
  },
}

/**
 * Astro's container imports modules that also serve Astro's own build, and through them a Markdown pipeline and
 * esbuild. Astro's packages do not declare `sideEffects: false`, without which a bundler must keep all of that.
 */
const dropUnusedAstroModules = {
  name: 'drop-unused-astro-modules',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /./ }, async ({ path: specifier, importer, resolveDir, kind, pluginData }) => {
      if (pluginData || !ASTRO_MODULE.test(importer)) return undefined
      return { ...(await resolve(specifier, { importer, resolveDir, kind, pluginData: true })), sideEffects: false }
    })
  },
}

const { outputFiles, metafile } = await build({
  entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts' },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
  // The bundled CommonJS packages load Node's own modules with `require`, which an ES module does not have.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
  plugins: [loaders, dropUnusedAstroModules],
  write: false,
  metafile: true,
  logLevel: 'warning',
})

// esbuild makes a chunk for every `import()`, even one in code that it has dropped.
const used = new Set(['dist/cli.js', 'dist/index.js'])
for (const name of used) {
  for (const { path: imported, external } of metafile.outputs[name].imports) if (!external) used.add(imported)
}

await rm('dist', { recursive: true, force: true })
await mkdir('dist/chunks', { recursive: true })
for (const name of used) await writeFile(name, outputFiles.find((file) => file.path === path.resolve(name)).contents)
await writeFile(`dist/${BROWSER_SASS}`, browserSass)
await chmod(manifest.bin.sassfolio, 0o755)

const notices = noticesFor(bundledFiles([...used].map((name) => metafile.outputs[name])))
const sections = ['Sassfolio bundles these packages.', ...notices]
await writeFile('dist/THIRD-PARTY-NOTICES.txt', sections.join(`\n\n${'-'.repeat(80)}\n\n`))

const { COMPONENT_NAMES } = await importSource('src/config/component-names.ts')

// The user's Astro compiles these.
await cp('src/astro/embed', 'dist/embed', { recursive: true })
await mkdir('dist/components')
const defaultComponent = await readFile('src/theme/custom/Default.astro', 'utf8')
for (const name of COMPONENT_NAMES) {
  await writeFile(`dist/components/${name}.astro`, defaultComponent.replaceAll('PART_NAME', name))
}

await writeFile('dist/config.schema.json', JSON.stringify(await configJsonSchema(), null, 2))
await writeDeclarations('index.ts')
