import type { Cache } from '../model/cache.ts'
import type { Diff } from '../model/diff.ts'
import type { Options } from '../model/options.ts'
import type { Analysis } from './analyze.ts'

/** The changes that a site shows. Most show none, and so never load the code that compares. */
export async function changesOf(analysis: Analysis, options: Options, cache: Cache): Promise<Diff | undefined> {
  if (!options.changes) return undefined
  return (await import('./changes-since.ts')).changesSince(options.changes, analysis, options, cache)
}
