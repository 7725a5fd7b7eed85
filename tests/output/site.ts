import { lstatSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { writeSite } from '../../src/output/index.ts'
import { optionsFor } from '../helpers/project.ts'

export const MANIFEST = '.sassfolio-manifest.json'

/** Writes `files`, by path, as the site of the project in `folder`. */
export function write(folder, files, flags = {}) {
  const siteFiles = Object.entries(files).map(([path, text]) => ({ path, content: () => text }))
  return writeSite(siteFiles, optionsFor(folder), flags)
}

/** The text of every file under `folder`, by path. */
export function snapshot(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => lstatSync(path.join(folder, name)).isFile())
  return Object.fromEntries(
    names.map((name) => [name.replaceAll('\\', '/'), readFileSync(path.join(folder, name), 'utf8')]),
  )
}

/** The site in `folder` without the two files that every build adds. */
export function pages(folder) {
  const { '.nojekyll': _, [MANIFEST]: __, ...rest } = snapshot(path.join(folder, 'site'))
  return rest
}
