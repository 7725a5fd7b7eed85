import { existsSync, readdirSync, rmSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import path from 'node:path'
import type { Options } from '../model/options.ts'
import { contentHash } from '../support/hash.ts'
import { contains } from '../support/paths.ts'
import { CACHE_FILE_NAME } from './cache-file.ts'
import { sourceTrees } from './source-trees.ts'

const projectId = (options: Options): string => contentHash(options.projectRoot).slice(0, 16)

function userCacheFolder(): string {
  if (process.platform === 'win32') return process.env.LOCALAPPDATA ?? tmpdir()
  if (process.platform === 'darwin') return path.join(homedir(), 'Library/Caches')
  return process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache')
}

/**
 * Where a project's cache files go, without their extension: in node_modules/.cache if there is a node_modules, else
 * in the user's cache folder. Never in the source, the content or the site, where it might be published.
 */
export function cacheBasePath(options: Options): string | undefined {
  const modules = path.join(options.projectRoot, 'node_modules')
  const taken = [...sourceTrees(options), options.out]
  const folder = [
    process.env.SASSFOLIO_CACHE_DIR && path.resolve(process.env.SASSFOLIO_CACHE_DIR),
    existsSync(modules) && path.join(modules, '.cache/sassfolio'),
    path.join(userCacheFolder(), 'sassfolio'),
  ].find((each) => each && !taken.some((tree) => contains(tree, each)))
  return folder ? path.join(folder, `${projectId(options)}-${contentHash(...options.src).slice(0, 8)}`) : undefined
}

/** Removes every cache file of the project, whichever source it was made for. */
export function removeCache(options: Options): void {
  const basePath = cacheBasePath(options)
  if (!basePath || !existsSync(path.dirname(basePath))) return
  const folder = path.dirname(basePath)
  for (const name of readdirSync(folder)) {
    if (CACHE_FILE_NAME.test(name) && name.startsWith(projectId(options)))
      rmSync(path.join(folder, name), { force: true })
  }
}
