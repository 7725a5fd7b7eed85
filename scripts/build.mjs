import { chmod, readFile } from 'node:fs/promises'
import { build } from 'vite'
import { viteConfig } from './vite-config.mjs'

const manifest = JSON.parse(await readFile('package.json', 'utf8'))
const installed = Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })

const config = await viteConfig({})({ mode: 'production', command: 'build' })
await build({
  ...config,
  configFile: false,
  logLevel: 'warn',
  ssr: { noExternal: true, external: installed },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist',
    emptyOutDir: true,
    copyPublicDir: false,
    rollupOptions: {
      input: { cli: 'src/cli/main.ts' },
      output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name].js' },
    },
  },
})
await chmod(manifest.bin.sassfolio, 0o755)
