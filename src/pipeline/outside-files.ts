import path from 'node:path'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Options } from '../model/options.ts'
import type { Site } from '../model/site.ts'
import { contains, realPath, storedPath } from '../support/paths.ts'
import type { Analysis } from './analyze.ts'

/** A note for each file that the site draws on and that lies outside the project, the source and every installed package. */
export function outsideFileNotes({ reading, evaluation, found }: Analysis, site: Site, options: Options): Diagnostic[] {
  const folders = [options.projectRoot, reading.root, options.content, reading.package.folder]
  const own = folders.flatMap((folder) => (folder && realPath(folder)) ?? [])
  const read = reading.files.map((file) => path.join(reading.root, file.path))
  const unpublished = new Set(found.ignoreFiles)
  const inputs = site.inputs.filter((file) => !unpublished.has(file))
  const files = new Set(
    [...new Set([...read, ...evaluation.loaded, ...inputs])].flatMap((file) => realPath(file) ?? []),
  )
  return [...files]
    .filter((file) => !file.split(path.sep).includes('node_modules') && !own.some((folder) => contains(folder, file)))
    .map((file) => ({
      code: 'outside-file',
      severity: 'info',
      message: `This file is outside the project, and the site publishes ${whatIsPublished(file, options)}.`,
      file: storedPath(reading.root, file),
    }))
}

function whatIsPublished(file: string, { playground }: Options): string {
  if (!/\.(s[ac]ss|css)$/i.test(file)) return 'it'
  return playground ? 'its whole text for live editing, which `playground: false` turns off' : 'what it compiles to'
}
