import path from 'node:path'
import { writeSite } from '../../src/output/index.ts'
import { optionsFor, snapshot } from '../helpers/project.ts'

export const MANIFEST = '.sassfolio-manifest.json'

/** Writes `files`, by path, as the site of the project in `folder`. */
export function write(folder, files, flags = {}) {
  const siteFiles = Object.entries(files).map(([path, text]) => ({ path, content: () => text }))
  return writeSite(siteFiles, optionsFor(folder), flags)
}

/** The site in `folder` without the two files that every build adds. */
export function pages(folder) {
  const { '.nojekyll': _, [MANIFEST]: __, ...rest } = snapshot(path.join(folder, 'site'))
  return rest
}
