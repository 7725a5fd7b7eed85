import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { Options } from '../model/options.ts'

export interface SassPackage {
  name: 'sass' | 'sass-embedded'
  version: string
  /** Its main file. */
  file: string
}

/** The release that brought `compileString`. */
const FIRST_MODERN_MINOR = 45

/** Whether Sass calls code of the project, whose results cannot be known without calling it. */
export function hasCallbacks({ functions, importers = [] }: Options): boolean {
  return functions !== undefined || importers.length > 0
}

/** The project's own Sass, so that the docs show what its build gives; or else the fastest of ours that can run. */
export function chooseSass(options: Options): SassPackage | undefined {
  const ours = installed('sass-embedded', import.meta.url) ?? installed('sass', import.meta.url)
  const own = declaredSass(options.projectRoot)
  // Custom functions make their values with the project's package, which no other accepts.
  const isInterchangeable = own?.name === 'sass' && own.version === ours?.version && !hasCallbacks(options)
  return own && !isInterchangeable ? own : ours
}

/** Only what a package.json asks for counts: our own Sass may be installed beside the project's packages. */
function declaredSass(folder: string): SassPackage | undefined {
  const file = path.join(folder, 'package.json')
  const { dependencies, devDependencies, optionalDependencies } = manifestAt(file)
  const declared = { ...dependencies, ...devDependencies, ...optionalDependencies }
  const own = (['sass-embedded', 'sass'] as const)
    .map((name) => (name in declared ? installed(name, file) : undefined))
    .find((found) => found && isModern(found.version))
  return own ?? (path.dirname(folder) === folder ? undefined : declaredSass(path.dirname(folder)))
}

function isModern(version: string): boolean {
  const [major = 0, minor = 0] = version.split('.').map(Number)
  return major > 1 || (major === 1 && minor >= FIRST_MODERN_MINOR)
}

function installed(name: SassPackage['name'], from: string): SassPackage | undefined {
  try {
    const file = createRequire(from).resolve(name)
    let folder = path.dirname(file)
    while (!manifestAt(path.join(folder, 'package.json')).version && path.dirname(folder) !== folder) {
      folder = path.dirname(folder)
    }
    const { version, optionalDependencies } = manifestAt(path.join(folder, 'package.json'))
    const canRun = name === 'sass' || hasBinary(file, Object.keys(optionalDependencies ?? {}))
    return version && canRun ? { name, version, file } : undefined
  } catch {
    return undefined
  }
}

function hasBinary(file: string, platformPackages: string[]): boolean {
  const folders = createRequire(file).resolve.paths('sass-embedded') ?? []
  return platformPackages
    .filter((name) => name.includes(`-${process.platform}-`) && name.endsWith(`-${process.arch}`))
    .some((name) => folders.some((folder) => existsSync(path.join(folder, name))))
}

type Manifest = { version?: string } & Partial<
  Record<'dependencies' | 'devDependencies' | 'optionalDependencies', Record<string, string>>
>

function manifestAt(file: string): Manifest {
  try {
    return JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) ?? {}
  } catch {
    return {}
  }
}
