import path from 'node:path'
import { parseArgs } from 'node:util'
import { kindAt } from '../../support/paths.ts'
import type { BuildFacts } from './build-facts.ts'
import { fieldAt, readJson, stringsIn } from './data-files.ts'
import { isBesideLibrary, sourceOfBuilt } from './folders.ts'

const SASS_FILE = /\.s[ac]ss$/i
const SASS_COMMAND = /^(sass|node-sass|dart-sass|sassc)$/
const LOAD_PATH_FLAGS = {
  'load-path': { type: 'string', short: 'I', multiple: true },
  'include-path': { type: 'string', multiple: true },
  output: { type: 'string', short: 'o' },
} as const

/** The Sass files that the fields of a package.json offer to its users. Some may not exist. */
export function offeredFiles(manifest: unknown, folder: string): string[] {
  const exports = fieldAt(manifest, 'exports')
  const hasSubpaths = Object.keys(exports ?? {}).some((key) => key.startsWith('.'))
  const fields = ['sass', 'scss', 'style', 'main'].map((name) => fieldAt(manifest, name))
  const named = stringsIn([fields, hasSubpaths ? fieldAt(exports, '.') : exports])
  // A package that names its CSS alone may keep the Sass of it beside it.
  const besideCss = named.filter((file) => file.endsWith('.css')).map((file) => file.replace(/(\.min)?\.css$/, '.scss'))
  return [
    ...named.filter((file) => SASS_FILE.test(file)).map((file) => path.resolve(folder, file)),
    ...besideCss.map((file) => path.resolve(folder, file)).filter((file) => kindAt(file) === 'file'),
  ]
}

/** What package.json offers, and then what its scripts compile. */
export function manifestFacts(projectRoot: string): BuildFacts[] {
  const manifest = readJson(path.join(projectRoot, 'package.json'))
  const resolve = (written: string): string => path.resolve(projectRoot, written)
  const commands = stringsIn(fieldAt(manifest, 'scripts')).flatMap(sassCommands)
  const inputs = commands
    .flatMap((command) => command.inputs.map(resolve))
    .filter((input) => !isBesideLibrary(projectRoot, input))
  return [
    {
      origin: 'package.json',
      entries: offeredFiles(manifest, projectRoot).map((file) => sourceOfBuilt(projectRoot, file)),
      folders: stringsIn(fieldAt(manifest, 'eyeglass', 'sassDir')).map(resolve),
    },
    {
      origin: 'a script of package.json',
      entries: inputs.filter((input) => SASS_FILE.test(input)),
      folders: inputs.filter((input) => !SASS_FILE.test(input)),
      loadPaths: commands.flatMap((command) => command.loadPaths.map(resolve)),
    },
  ]
}

function sassCommands(script: string): { inputs: string[]; loadPaths: string[] }[] {
  return script.split(/&&?|\|\|?|;/).flatMap((command) => {
    const words = command.replace(/['"]/g, '').trim().split(/\s+/)
    const start = words.findIndex((word) => SASS_COMMAND.test(word))
    if (start < 0 || words[start - 1] === 'run') return []
    const args = words.slice(start + 1)
    const { values, positionals } = parseArgs({ args, options: LOAD_PATH_FLAGS, strict: false })
    // Sass takes `input output`, or any number of `input:output`. Other words are the values of flags.
    const pairs = positionals.filter((word) => word.includes(':')).map((pair) => pair.split(':')[0] ?? '')
    const single = positionals.find((word) => SASS_FILE.test(word)) ?? (values.output ? positionals.at(-1) : undefined)
    return {
      inputs: pairs.length > 0 ? pairs : stringsIn(single),
      loadPaths: stringsIn([values['load-path'], values['include-path']]),
    }
  })
}
