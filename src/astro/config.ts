import type { Config } from '../config/config.ts'

/** These override the project's sassfolio.config file, if it has one. */
export interface IntegrationConfig extends Omit<Config, 'out'> {
  /** The path of the pages, below Astro's `base`. Default: `/sass`. */
  prefix?: string
}
