// The main script of the process that runs the project's own Astro. It builds the user's components once, as Astro
// builds a site, and then renders them on request. See scaffold.ts for the files around it.
import type { AstroInlineConfig } from 'astro'
import type { Plugin } from 'vite'
import { type Built, COMPONENT_ASSETS, type Failure, type Reply, type Request, ROOT_PLACEHOLDER } from './messages.ts'

type Container = import('astro/container').experimental_AstroContainer
type Components = Record<string, Parameters<Container['renderToString']>[0]>

const { mkdirSync, readFileSync, writeFileSync } = process.getBuiltinModule('node:fs')
const path = process.getBuiltinModule('node:path')

/** With a variable for its name, the module is left for Node to find in the project, and is not bundled. */
const load = (name: string): Promise<unknown> => import(name)

const inputs = new Set<string>()
/** The built file of each `<script>`, by its module's id. */
const scripts = new Map<string, string>()
/** The built code of the components, by path. */
const serverFiles = new Map<string, string>()
let components: Components = {}

const recorder: Plugin = {
  name: 'sassfolio:record',
  enforce: 'pre',
  load(id) {
    inputs.add(id.replace(/\?.*/, ''))
  },
  buildEnd() {
    // These include the partials that a `<style lang="scss">` loads.
    for (const file of this.getWatchFiles?.() ?? []) inputs.add(file)
  },
  writeBundle({ dir = '' }, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk') continue
      if (this.environment.config.consumer === 'server') serverFiles.set(path.join(dir, chunk.fileName), chunk.code)
      else if (chunk.facadeModuleId) scripts.set(chunk.facadeModuleId, chunk.fileName)
    }
  },
}

function astroConfig(folder: string): AstroInlineConfig {
  return {
    root: folder,
    configFile: false,
    logLevel: 'silent',
    cacheDir: path.join(folder, 'cache'),
    build: { assets: COMPONENT_ASSETS, assetsPrefix: ROOT_PLACEHOLDER.slice(0, -1), inlineStylesheets: 'never' },
    image: { service: { entrypoint: path.join(folder, 'image-service.mjs') } },
    vite: {
      plugins: [recorder],
      cacheDir: path.join(folder, 'cache/vite'),
      resolve: { alias: [{ find: /^sassfolio\/components(?=\/)/, replacement: path.join(folder, 'defaults') }] },
      build: { assetsInlineLimit: 0, sourcemap: 'inline' },
    },
  }
}

async function build(folder: string, projectRoot: string): Promise<Built> {
  const astro = (await load('astro')) as typeof import('astro')
  await astro.build(astroConfig(folder))
  // Astro removes this code once its pages are rendered, but a component may load more of it later.
  for (const [file, code] of serverFiles) {
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, code)
  }
  components = Reflect.get(globalThis, 'sassfolioComponents')
  process.chdir(projectRoot)
  const links = readFileSync(path.join(folder, 'dist/index.html'), 'utf8').matchAll(/<link [^>]*href="([^"]+)"/g)
  return { stylesheets: [...links].map(([, href = '']) => href.replace(ROOT_PLACEHOLDER, '')) }
}

async function render(name: string, props: object): Promise<string> {
  const { experimental_AstroContainer } = (await load('astro/container')) as typeof import('astro/container')
  const container = await experimental_AstroContainer.create({
    resolve: async (id) => ROOT_PLACEHOLDER + (scripts.get(id) ?? id),
  })
  return container.renderToString(components[name] as Components[string], { props: { ...props }, partial: true })
}

interface ViteError extends Error {
  id?: string
  loc?: { file?: string; line?: number }
  errors?: ViteError[]
}

function failureOf(thrown: unknown): Failure {
  const error: ViteError = thrown instanceof Error ? thrown : Object.assign(new Error(String(thrown)), { stack: '' })
  // Rolldown gathers the errors of a build in one.
  const { message = error.message, stack, id, loc } = error.id ? error : (error.errors?.[0] ?? error)
  return { message, stack, file: loc?.file ?? id, line: loc?.line }
}

process.on('message', async ({ id, ...request }: Request & { id: number }) => {
  const work =
    request.type === 'build' ? build(request.folder, request.projectRoot) : render(request.name, request.props)
  const outcome = await work.then(
    (value) => ({ value }),
    (error) => ({ failure: failureOf(error) }),
  )
  process.send?.({ id, ...outcome, inputs: request.type === 'build' ? [...inputs] : undefined } satisfies Reply)
})
process.on('disconnect', () => process.exit())
