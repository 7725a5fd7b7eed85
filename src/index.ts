import type { Config } from './config/config.ts'

export type { IntegrationConfig } from './astro/config.ts'
export { sassfolio as default } from './astro/integration.ts'
export type { Config }

/** Gives a config file its types, and so completion in an editor. */
export function defineConfig(config: Config): Config {
  return config
}
