import path from 'node:path'
import { fieldAt, readJson } from '../config/project/data-files.ts'
import { sassFilesBelow } from '../config/project/folders.ts'
import { loadName } from '../read/paths.ts'
import type { Workspace } from './workspace.ts'

const OLD_OR_NEW_SYNTAX = /no longer|not supported|deprecat|isn't a valid CSS|Undefined operation|^expected /i

/** What to do about a library that does not compile. `url` is that of the rule where it failed, if it is a load. */
export function remedyFor(cause: string, url: string | undefined, workspace: Workspace): string {
  if (cause.startsWith("Can't find stylesheet")) return remedyForMissing(url ?? '', workspace)
  if (/^Undefined (variable|mixin|function)|^"/.test(cause)) {
    return 'If the library needs something first, supply it in the `prelude` option, or name another file with `--entry`.'
  }
  if (/already being loaded/.test(cause) && url) {
    return `The URL "${url}" leads back to a file that is loading. If it means another file, name the folder that holds both as the source.`
  }
  if (OLD_OR_NEW_SYNTAX.test(cause)) {
    return 'Fix it, or install in the project the version of Sass that the library is written for.'
  }
  return 'Fix it, or name with `--entry` the file that your own build compiles.'
}

function remedyForMissing(url: string, { reading, options }: Workspace): string {
  const bare = url.replace(/^(pkg:|~|(\.\.?\/)*node_modules\/)/, '')
  const name = /^(@[^/]+\/)?[^/]+/.exec(bare)?.[0] ?? ''
  const manifest = readJson(path.join(reading.package.folder ?? options.projectRoot, 'package.json'))
  const kinds = ['dependencies', 'devDependencies', 'peerDependencies']
  if (kinds.some((kind) => fieldAt(manifest, kind, name))) {
    return `It is in the package ${name}, which package.json asks for. Run \`npm install\`.`
  }
  const wanted = `/${loadName(bare)}`
  const found = sassFilesBelow(options.projectRoot)
    .map((file) => `/${loadName(file)}`)
    .find((file) => file.endsWith(wanted))
  if (found) return `The project has such a file. Add \`--load-path ${found.slice(1, -wanted.length) || '.'}\`.`
  if (/^([@~]\/|[$#])/.test(url))
    return `If ${url.split('/')[0]} is an alias of your bundler, give it in the \`alias\` option.`
  return 'Install the package that has it, or name its folder with `--load-path`.'
}
