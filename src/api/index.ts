// Config files import the package for `defineConfig` alone, so each function loads its code when it is called.
import type { CheckResult } from '../model/check.ts'
import type { Diff } from '../model/diff.ts'
import type { Library } from '../model/library.ts'
import type { BuildOptions, BuildResult, DiffOptions, ProjectOptions } from './types.ts'

async function call<T>(options: unknown, work: () => Promise<T>): Promise<T> {
  return (await import('./call.ts')).callFromScript(options, work)
}

/** Writes the site, as `sassfolio build` does. */
export function build(options: BuildOptions = {}): Promise<BuildResult> {
  return call(options, async () => (await import('./build.ts')).build(options))
}

/** Gives the library, as `sassfolio data` prints it. */
export function readLibrary(options?: ProjectOptions & { format?: 'library' }): Promise<Library>
/** Gives the array that `sassdoc.parse()` gives. */
export function readLibrary(options: ProjectOptions & { format: 'sassdoc' }): Promise<Record<string, unknown>[]>
/** Gives `tokens.json`, in the Design Tokens format. */
export function readLibrary(options: ProjectOptions & { format: 'tokens' }): Promise<Record<string, unknown>>
export function readLibrary(
  options: ProjectOptions & { format?: 'library' | 'sassdoc' | 'tokens' } = {},
): Promise<unknown> {
  return call(options, async () => (await (await import('./read-library.ts')).readLibrary(options)).data)
}

/** Gives where the docs and the code disagree, as `sassfolio check --format json` prints it. */
export function check(options: ProjectOptions = {}): Promise<CheckResult> {
  return call(options, async () => (await (await import('./check.ts')).check(options)).result)
}

/** Gives what an upgrade changes, as `sassfolio diff --format json` prints it. */
export function diff(options: DiffOptions): Promise<Diff> {
  return call(options, async () => (await (await import('./diff.ts')).diff(options)).result)
}
