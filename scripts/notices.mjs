import { readFileSync } from 'node:fs'
import path from 'node:path'
import { globSync } from 'tinyglobby'

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/

/** The source files whose code is in `outputs`, which come from esbuild's metafile. */
export function bundledFiles(outputs) {
  return (
    outputs
      .flatMap(({ inputs }) => Object.entries(inputs))
      // esbuild also lists the files that a package's `browser` field leaves out.
      .flatMap(([file, { bytesInOutput }]) => (bytesInOutput > 0 && !file.startsWith('(disabled):') ? file : []))
  )
}

/** The licence notices of the packages that `files` belong to, sorted by name. */
export function noticesFor(files) {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []))
  return [...new Set([...folders].map(notice))].sort()
}

function notice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'))
  const files = globSync(['{licen[cs]e,copying,notice}*', 'license/*'], { cwd: folder, caseSensitiveMatch: false })
  const texts = files
    .sort()
    .map((file) => readFileSync(path.join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim())
  if (texts.length > 0) return [`${name} ${version}`, ...texts].join('\n\n')
  if (!license) throw new Error(`${name} states no licence, so it cannot be bundled.`)
  const credit = author ? `Copyright ${author.name ?? author}. ` : ''
  return `${name} ${version}\n\n${credit}It has no licence file, and names https://spdx.org/licenses/${license}.html`
}
