import path from 'node:path'
import { kindAt } from '../support/paths.ts'
import { UserError } from '../support/user-error.ts'
import { readConfigFile, readText } from './files.ts'
import { isSassdocConfig } from './sassdoc.ts'
import { isMapping } from './schema-parts.ts'
import type { ConfigSource } from './source.ts'

const OWN_NAMES = ['js', 'mjs', 'cjs', 'json'].map((extension) => `sassfolio.config.${extension}`)

export interface Discovery {
  /** Weakest first. */
  sassdoc: ConfigSource[]
  own: ConfigSource[]
  /** Every file that would be read if it were there. */
  candidates: string[]
}

const isFile = (file: string): boolean => kindAt(file) === 'file'

async function sassdocKey(file: string): Promise<ConfigSource[]> {
  if (!isFile(file) || !readText(file).includes('"sassdoc"')) return []
  const source = await readConfigFile(file)
  const value = isMapping(source.value) ? source.value.sassdoc : undefined
  return isMapping(value) ? [{ ...source, value, within: ['sassdoc'] }] : []
}

async function named(file: string, written: string): Promise<Discovery> {
  if (!isFile(file)) {
    const message = `The config file ${written} does not exist.`
    throw new UserError({ code: 'missing-config', message, remedy: 'Correct the path after --config.' }, 2)
  }
  if (path.basename(file) === 'package.json') return { sassdoc: await sassdocKey(file), own: [], candidates: [file] }
  const source = await readConfigFile(file)
  const [sassdoc, own] = isSassdocConfig(source) ? [[source], []] : [[], [source]]
  return { sassdoc, own, candidates: [file] }
}

/** Reads the config file that was named, or else all that the project has. */
export async function discoverConfig(cwd: string, configFile?: string): Promise<Discovery> {
  if (configFile !== undefined) return named(path.resolve(cwd, configFile), configFile)
  const manifest = path.join(cwd, 'package.json')
  const sassdocrc = path.join(cwd, '.sassdocrc')
  const ownCandidates = OWN_NAMES.map((name) => path.join(cwd, name))
  const ownFiles = ownCandidates.filter(isFile)
  if (ownFiles.length > 1) {
    const message = `There is more than one config file: ${ownFiles.map((file) => path.basename(file)).join(', ')}.`
    throw new UserError({ code: 'several-configs', message, remedy: 'Keep one, or choose with --config.' }, 2)
  }
  return {
    sassdoc: [...(await sassdocKey(manifest)), ...(isFile(sassdocrc) ? [await readConfigFile(sassdocrc)] : [])],
    own: await Promise.all(ownFiles.map(readConfigFile)),
    candidates: [manifest, sassdocrc, ...ownCandidates],
  }
}
