import type { Config } from './config/config.ts'

export { build, check, diff, readLibrary } from './api/index.ts'
export type { BuildOptions, BuildResult, DiffOptions, ProjectOptions } from './api/types.ts'
export type { IntegrationConfig } from './astro/config.ts'
export { sassfolio as default } from './astro/integration.ts'
export type { CheckResult } from './model/check.ts'
export type { HomeProps, MemberProps, PageProps, SidebarProps } from './model/component-props.ts'
export type { DemoSource } from './model/demo.ts'
export type { Diagnostic } from './model/diagnostic.ts'
export type { Diff } from './model/diff.ts'
export type { Item } from './model/item.ts'
export type { Library } from './model/library.ts'
export type { CheckRule, Dialect, Plugin } from './model/plugin.ts'
export { UserError as SassfolioError } from './support/user-error.ts'
export type { Config }

/** Gives a config file its types, and so completion in an editor. */
export function defineConfig(config: Config): Config {
  return config
}
