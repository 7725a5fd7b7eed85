import { readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import type { Options } from '../model/options.ts'
import { contentHash } from '../support/hash.ts'
import { readCacheFile, writeCacheFile } from './cache-file.ts'
import { cacheBasePath } from './cache-folder.ts'
import { changedSince, fileState } from './file-state.ts'
import { entriesOf, type Inputs } from './inputs.ts'
import type { Summary } from './summary.ts'
import { toolManifests } from './versions.ts'

/** The record of a finished build, by which the next one can tell that it has nothing to do. */
interface Fingerprint {
  inputs: Inputs
  inputsHash: string
  outputs: string[]
  outputsHash: string
  summary: Summary
}

function fingerprintFile(options: Options): string | undefined {
  // What the user's own code gives may follow from anything.
  const ownCode = [options.annotations, options.functions, options.importers, options.components, options.plugins]
  const repeatable = ownCode.every((each) => Object.keys(each ?? {}).length === 0)
  // A branch or an npm tag can move, though no file changes.
  const basePath = options.cache && repeatable && !options.changes && cacheBasePath(options)
  return basePath ? `${basePath}.fingerprint` : undefined
}

function contentOf(file: string): Uint8Array | string {
  try {
    return statSync(file, { throwIfNoEntry: false }) ? readFileSync(file) : '\0missing'
  } catch {
    return '\0unreadable'
  }
}

function hashInputs({ files, folders }: Inputs, options: Options): string {
  const names = folders.map((folder) =>
    entriesOf(folder, options.out)
      .map(({ name }) => name)
      .sort()
      .join('/'),
  )
  const contents = [...files, ...toolManifests(options.projectRoot)].map((file) => contentHash(contentOf(file)))
  return contentHash(process.version, JSON.stringify(options), names.join('\n'), contents.join())
}

/** Any write to a file of the site shows in its state, and merely leads to a build that compares contents. */
function hashOutputs(outputs: string[], options: Options): string {
  return contentHash(outputs.map((output) => fileState(path.join(options.out, output))).join())
}

/** What the last build said, if its inputs have the same content and its site is untouched. */
export function unchangedBuild(options: Options): Summary | undefined {
  const file = fingerprintFile(options)
  const json = file && readCacheFile(file).get('fingerprint')
  if (!json) return undefined
  const { inputs, inputsHash, outputs, outputsHash, summary }: Fingerprint = JSON.parse(json.toString())
  const same = hashOutputs(outputs, options) === outputsHash && hashInputs(inputs, options) === inputsHash
  return same ? summary : undefined
}

/**
 * Records the inputs of a build that began at `started`, and gives a function to call once its site is written.
 * An input that was saved meanwhile may not be what the build read, so then there is no fingerprint.
 */
export function prepareFingerprint(
  options: Options,
  findInputs: () => Inputs,
  started: number,
): ((outputs: string[], summary: Summary) => void) | undefined {
  const file = fingerprintFile(options)
  if (!file) return undefined
  const inputs = findInputs()
  const inputsHash = hashInputs(inputs, options)
  // The build itself changes node_modules when it first saves its cache there.
  const folders = inputs.folders.filter((folder) => path.basename(folder) !== 'node_modules')
  if ([...inputs.files, ...folders].some((input) => changedSince(input, started))) return undefined
  return (outputs, summary) => {
    const fingerprint: Fingerprint = {
      inputs,
      inputsHash,
      outputs,
      outputsHash: hashOutputs(outputs, options),
      summary,
    }
    writeCacheFile(file, new Map([['fingerprint', JSON.stringify(fingerprint)]]))
  }
}
