import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { contentHash } from '../support/hash.ts'

const TOOLS = ['sass', 'sass-embedded', 'sass-parser', 'pagefind', 'shiki']

function hashOwnCode(): string {
  // The module sits one folder down, in src/ as in dist/.
  const folder = path.dirname(path.dirname(fileURLToPath(import.meta.url)))
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.(js|ts|css|astro)$/.test(name),
  )
  return contentHash(...files.sort().map((name) => readFileSync(path.join(folder, name))))
}

let buildId: string | undefined

/** Changes with any change to Sassfolio's code, which its version number does not when it is installed from git. */
export function ownBuildId(): string {
  buildId ??= hashOwnCode()
  return buildId
}

/** Every place where the package.json of a tool could be, for the project and for Sassfolio. */
export function toolManifests(projectRoot: string): string[] {
  const folders = [path.join(projectRoot, 'package.json'), import.meta.url].flatMap(
    (from) => createRequire(from).resolve.paths('sass') ?? [],
  )
  return [...new Set(folders)].flatMap((folder) => TOOLS.map((tool) => path.join(folder, tool, 'package.json')))
}
