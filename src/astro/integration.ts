import type { AstroIntegration } from 'astro'
import type { Config } from '../config/config.ts'
import { embedBridge } from './embed-bridge.ts'
import type { Host } from './host.ts'
import { forAstro } from './messages.ts'

/** These come on top of the project's sassfolio.config file, if it has one. */
export interface IntegrationConfig extends Omit<Config, 'out'> {
  /** The path of the pages, below Astro's `base`. Default: `/sass`. */
  prefix?: string
}

/** Adds the documentation of a Sass library to an Astro site. */
export function sassfolio(config: IntegrationConfig = {}): AstroIntegration {
  let host: Host
  const bridge = embedBridge((request) => forAstro(() => host.embed(request)))
  return {
    name: 'sassfolio',
    hooks: {
      'astro:config:setup': ({ updateConfig }) => {
        updateConfig({ vite: { plugins: [bridge.plugin] } })
      },
      'astro:config:done': ({ config: astro, logger }) =>
        forAstro(async () => {
          // Config files import this module for defineConfig alone, so the pipeline loads only now.
          const { Host } = await import('./host.ts')
          host = new Host(config, astro, logger)
        }),
      'astro:server:setup': ({ server }) => host.serve(server),
      'astro:server:done': () => {
        bridge.close()
        return host.close()
      },
      'astro:build:start': () => forAstro(() => host.build()),
      'astro:build:done': ({ dir }) => {
        bridge.close()
        return forAstro(() => host.write(dir))
      },
    },
  }
}
