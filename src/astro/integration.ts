import type { AstroIntegration } from 'astro'
import type { IntegrationConfig } from './config.ts'
import { embedBridge } from './embed-bridge.ts'
import type { Host } from './host.ts'
import { withPlainErrors } from './messages.ts'

/** Adds the documentation of a Sass library to an Astro site. */
export function sassfolio(config: IntegrationConfig = {}): AstroIntegration {
  let host: Host
  const bridge = embedBridge((request) => withPlainErrors(() => host.embed(request)))
  return {
    name: 'sassfolio',
    hooks: {
      'astro:config:setup': ({ updateConfig }) => {
        updateConfig({ vite: { plugins: [bridge.plugin] } })
      },
      'astro:config:done': ({ config: astro, logger }) =>
        withPlainErrors(async () => {
          // Config files import this module for defineConfig alone, so the pipeline loads only now.
          const { Host } = await import('./host.ts')
          host = new Host(config, astro, logger)
        }),
      'astro:server:setup': ({ server }) => host.serve(server),
      'astro:server:done': () => {
        bridge.close()
        return host.close()
      },
      'astro:build:start': () => withPlainErrors(() => host.build()),
      'astro:build:done': ({ dir }) => {
        bridge.close()
        return withPlainErrors(() => host.write(dir))
      },
    },
  }
}
