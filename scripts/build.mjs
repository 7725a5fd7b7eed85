import { chmod, cp, readFile } from 'node:fs/promises'
import { build } from 'vite'
import { writeDeclarations } from './declarations.mjs'
import { noticesFor } from './notices.mjs'
import { viteConfig } from './vite-config.mjs'

const manifest = JSON.parse(await readFile('package.json', 'utf8'))
const installed = Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })

const notices = {
  name: 'notices',
  generateBundle(_, bundle) {
    const files = Object.values(bundle)
      .flatMap((chunk) => Object.entries(chunk.modules ?? {}))
      .flatMap(([file, { renderedLength }]) => (renderedLength > 0 ? file : []))
    const sections = ['Sassfolio bundles these packages.', ...noticesFor(files)]
    this.emitFile({
      type: 'asset',
      fileName: 'THIRD-PARTY-NOTICES.txt',
      source: sections.join(`\n\n${'-'.repeat(80)}\n\n`),
    })
  },
}

const config = await viteConfig({ plugins: [notices] })({ mode: 'production', command: 'build' })
await build({
  ...config,
  configFile: false,
  logLevel: 'warn',
  ssr: { noExternal: true, external: installed },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: 'node20',
    outDir: 'dist',
    emptyOutDir: true,
    copyPublicDir: false,
    rollupOptions: {
      input: { cli: 'src/cli/main.ts', index: 'src/index.ts' },
      preserveEntrySignatures: 'strict',
      output: {
        entryFileNames: '[name].js',
        chunkFileNames: 'chunks/[name].js',
        hoistTransitiveImports: false,
        experimentalMinChunkSize: 20_000,
      },
    },
  },
})
await chmod(manifest.bin.sassfolio, 0o755)
// The user's Astro compiles these.
await cp('src/astro/embed', 'dist/embed', { recursive: true })
await writeDeclarations('index.ts')
