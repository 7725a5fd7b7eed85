import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { compare } from '../diff/index.ts'
import { sourceSide } from '../diff/side.ts'
import type { Cache } from '../model/cache.ts'
import type { Diff, Side } from '../model/diff.ts'
import type { Options } from '../model/options.ts'
import { contentHash } from '../support/hash.ts'
import type { Analysis } from './analyze.ts'
import { computeExpressions } from './compute.ts'
import { commitOf } from './sides/git.ts'
import { loadSide } from './sides/index.ts'
import { isExactSpec } from './sides/npm-spec.ts'
import { parseSide, type SideSpec } from './sides/spec.ts'

const LOCKFILES = ['package-lock.json', 'yarn.lock', 'pnpm-lock.yaml', 'bun.lock']

/** A dev server reads a folder, an npm tag or a version that fails once for each state of its config, and not at every save. */
const readOnce = new WeakMap<Options, { key?: string; side: Side }>()

/** What names the old version for good, if anything does. A commit compiles with the packages that are installed now. */
async function identityOf(
  spec: SideSpec,
  { projectRoot, functions, importers, plugins }: Options,
): Promise<string | undefined> {
  if (functions || importers || plugins?.length) return undefined
  if (spec.type === 'npm') return isExactSpec(spec.spec) ? spec.spec : undefined
  if (spec.type !== 'git') return undefined
  const locks = LOCKFILES.map((name) => path.join(projectRoot, name)).filter((file) => existsSync(file))
  return contentHash(await commitOf(spec.ref, projectRoot), ...locks.map((file) => readFileSync(file)))
}

async function oldSide(since: string, options: Options, cache: Cache): Promise<Side> {
  const spec = parseSide(since, options.projectRoot)
  const identity = await identityOf(spec, options)
  const key = identity && contentHash('side', identity, JSON.stringify(options))
  const last = spec.type === 'saved' ? undefined : readOnce.get(options)
  const known = (key && cache.get<Side>(key)) || (last?.key === key && last?.side)
  if (known) return known
  // The author named this version, so the project's options are meant for it, whatever its package is called.
  const { side } = await loadSide(spec, { project: options, call: options })
  // A page must not show a path of the machine.
  if (path.isAbsolute(side.name)) side.name = path.basename(side.name)
  if (key && !side.failure) cache.set(key, side)
  else readOnce.set(options, { key, side })
  return side
}

/** Compares the library with the version that the `changes` option names. */
export async function changesSince(since: string, analysis: Analysis, options: Options, cache: Cache): Promise<Diff> {
  const current = sourceSide({ name: 'this version', origin: 'folder' }, analysis.reading, analysis.evaluation)
  const { diff } = await compare(await oldSide(since, options, cache), current, computeExpressions)
  return diff
}
