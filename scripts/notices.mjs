import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/
const LICENCE_FILE = /^(licen[cs]e|unlicense|copying|notice|third-?party)/i

/** The licence notices of the packages that `files` belong to, sorted by name. */
export function noticesFor(files) {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file.replace('\0', ''))?.[0] ?? []))
  return [...new Set([...folders].map(notice))].sort()
}

function notice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'))
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readFileSync(path.join(folder, entry.name), 'utf8').replaceAll('\r\n', '\n').trim())
  if (texts.length > 0) return [`${name} ${version}`, ...texts].join('\n\n')
  if (!license) throw new Error(`${name} states no licence, so it cannot be bundled.`)
  const credit = author ? `, by ${author.name ?? author}` : ''
  return `${name} ${version}\n\nUnder the ${license} licence${credit}. Its package has no licence file.`
}
