import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import path from 'node:path'
import type { ComponentName, PageProps } from '../../model/component-props.ts'
import type { Options } from '../../model/options.ts'
import type { SiteFile } from '../../model/site-file.ts'
import { statsOf } from '../../support/paths.ts'
import { startAstro } from './astro-process.ts'
import { componentError } from './failure.ts'
import { type Built, COMPONENT_ASSETS, ROOT_PLACEHOLDER } from './messages.ts'
import { writeScaffold } from './scaffold.ts'

/** The user's own components, built. */
export interface CustomComponents {
  /** Their styles, scripts and images. */
  files: SiteFile[]
  /** Paths among `files`. */
  stylesheets: string[]
  /** Gives nothing for a part that the user has not replaced. */
  render(name: ComponentName, props: PageProps): Promise<string> | undefined
}

/** The source maps are there to place a fault. They hold paths of this machine, so they are not published. */
function published(name: string, bytes: Buffer): Buffer | string {
  if (!/\.(css|js)$/.test(name)) return bytes
  const text = String(bytes).replace(/^\/[/*]# sourceMappingURL=data:.*\n?/m, '')
  if (name.endsWith('.css')) return text.replaceAll(`${ROOT_PLACEHOLDER}${COMPONENT_ASSETS}/`, './')
  const assetUrl = new RegExp(`(["'\`])${ROOT_PLACEHOLDER}([^"'\`]*)\\1`, 'g')
  return text.replace(assetUrl, '(new URL($1../../$2$1,import.meta.url).href)')
}

function assetsIn(folder: string): SiteFile[] {
  const assets = path.join(folder, 'dist', COMPONENT_ASSETS)
  return (statsOf(assets) ? readdirSync(assets).sort() : []).map((name) => {
    const content = published(name, readFileSync(path.join(assets, name)))
    return { path: `${COMPONENT_ASSETS}/${name}`, content: () => content }
  })
}

function isUsersFile(file: string): boolean {
  return path.isAbsolute(file) && !file.split(path.sep).includes('node_modules') && Boolean(statsOf(file)?.isFile())
}

export interface ComponentBuild {
  /** The user's files that were read, even if the build failed. */
  inputs: Promise<string[]>
  components: Promise<CustomComponents>
  close(): Promise<void>
}

/** Builds the components that the options name, with the project's own Astro. */
export function buildComponents(options: Options): ComponentBuild {
  const { projectRoot, components: named = {} } = options
  const folder = writeScaffold(options)
  const astro = startAstro(folder)
  const reply = astro.ask({ type: 'build', folder, projectRoot })
  const own = Object.values(named).map((file) => realpathSync(file))
  const inputs = reply.then(({ inputs = [] }) => [
    ...new Set([...own, ...inputs.map(path.normalize).filter(isUsersFile)]),
  ])

  async function render(name: ComponentName, props: PageProps): Promise<string> {
    const rendered = await astro.ask({ type: 'render', name, props })
    if ('failure' in rendered) throw componentError(rendered.failure, await inputs, named[name])
    return String(rendered.value).replaceAll(ROOT_PLACEHOLDER, () => props.site.root)
  }

  const components = reply.then(async (built): Promise<CustomComponents> => {
    if ('failure' in built) throw componentError(built.failure, await inputs)
    return {
      files: assetsIn(folder),
      stylesheets: (built.value as Built).stylesheets,
      render: (name, props) => (named[name] ? render(name, props) : undefined),
    }
  })
  // The build runs beside Sass, so a failure may come before anyone waits for it.
  components.catch(() => {})
  return { inputs, components, close: astro.close }
}
