import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { AstroConfig, AstroIntegrationLogger } from 'astro'
import type { ViteDevServer } from 'vite'
import { type LoadedOptions, loadOptions } from '../config/index.ts'
import { type LiveSite, liveSite } from '../dev/live-site.ts'
import type { Options } from '../model/options.ts'
import { writeSite } from '../output/index.ts'
import { type BuiltSite, buildSite } from '../pipeline/build.ts'
import type { Log } from '../pipeline/log.ts'
import { exitStatus } from '../pipeline/report.ts'
import { printSummary, statusOf } from '../pipeline/summary.ts'
import { formatCount } from '../support/plural.ts'
import { UserError } from '../support/user-error.ts'
import { type EmbedRequest, renderEmbed } from '../theme/embed.ts'
import type { IntegrationConfig } from './config.ts'
import { prependMiddleware } from './dev-server.ts'
import { astroLog } from './messages.ts'
import { type MountPoint, mountPointOf } from './mount-point.ts'
import { viteFacts } from './vite-facts.ts'

/** One Astro site's run of the pipeline: live under `astro dev`, and once under `astro build`. */
export class Host {
  readonly #load: () => Promise<LoadedOptions>
  readonly #mountPoint: MountPoint
  readonly #log: Log
  #live?: LiveSite
  #built?: BuiltSite & { options: Options }

  constructor({ prefix, ...config }: IntegrationConfig, astro: AstroConfig, logger: AstroIntegrationLogger) {
    this.#mountPoint = mountPointOf(astro.base, prefix)
    this.#log = astroLog(logger)
    const site = astro.site && new URL(this.#mountPoint.root, astro.site).href
    const overrides = { site, ...config, out: fileURLToPath(astro.outDir) }
    const cwd = path.resolve(fileURLToPath(astro.root))
    this.#load = () => loadOptions({ cwd, overrides, bundler: viteFacts(astro.vite, cwd) })
  }

  /** A host may serve `/sass/` as `/sass`, which breaks relative links. At `/` they are safe, and portable. */
  get #root(): string | undefined {
    return this.#mountPoint.root === '/' ? undefined : this.#mountPoint.root
  }

  serve(server: ViteDevServer): void {
    // Astro also makes Vite servers that never listen, to load content and to run tests.
    server.httpServer?.once('listening', () => {
      this.#live = liveSite(this.#load, {
        root: this.#root,
        log: this.#log,
        poll: server.config.server.watch?.usePolling,
      })
      prependMiddleware(server, this.#live.middleware)
    })
  }

  async close(): Promise<void> {
    await this.#live?.close()
  }

  async build(): Promise<void> {
    const { options, diagnostics } = await this.#load()
    this.#log.diagnostics(diagnostics)
    const built = await buildSite(options, { root: this.#root })
    printSummary(built.summary, options.strict, this.#log, diagnostics)
    if (exitStatus(diagnostics, options.strict) || statusOf(built.summary, options.strict)) {
      throw new UserError({ code: 'no-site', message: 'The Sass documentation was not built, for the reasons above.' })
    }
    this.#built = { ...built, options }
  }

  /** Writes the pages after Astro's own. They are not routes, as Astro lets one route silently overwrite another. */
  async write(dir: URL): Promise<void> {
    if (!this.#built) return
    const { files, site, options } = this.#built
    try {
      await writeSite(files, { ...options, out: path.join(fileURLToPath(dir), this.#mountPoint.folder) })
    } catch (error) {
      if (!(error instanceof UserError) || !['foreign-file', 'path-in-the-way'].includes(error.diagnostic.code))
        throw error
      throw new UserError({ ...error.diagnostic, remedy: 'Give Sassfolio a `prefix` that the site does not use.' })
    }
    this.#log.note(`Added ${formatCount(site.pages.length, 'page')} at ${this.#mountPoint.root}`)
  }

  async embed(request: EmbedRequest): Promise<string> {
    const current = this.#built ?? (await this.#live?.current())
    if (!current) throw new UserError({ code: 'no-site', message: 'An embed needs `astro dev` or `astro build`.' })
    return renderEmbed(current.site, request, this.#mountPoint.root)
  }
}
