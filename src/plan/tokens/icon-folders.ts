import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '../../model/diagnostic.ts'
import type { Item } from '../../model/item.ts'
import type { Options } from '../../model/options.ts'
import type { Reading } from '../../model/reading.ts'
import type { Icon, PreviewTag } from '../../model/token.ts'
import { contains, statsOf } from '../../support/paths.ts'

/** The SVG files in the folders that `@icons` tags name. */
export interface IconFolders {
  byTag: Map<PreviewTag, Icon[]>
  /** The absolute paths of the files that were read, and of the folders that were looked for. */
  files: string[]
  folders: string[]
  diagnostics: Diagnostic[]
}

function svgFilesIn(folder: string, bounds: string[]): string[] {
  if (!statsOf(folder)?.isDirectory()) return []
  const files = readdirSync(folder)
    .filter((name) => /^[^.].*\.svg$/i.test(name))
    .sort()
    .map((name) => path.join(folder, name))
  return files.filter(
    (file) => statsOf(file)?.isFile() && bounds.some((bound) => contains(realpathSync(bound), realpathSync(file))),
  )
}

export function readIconFolders(items: Item[], reading: Reading, options: Options): IconFolders {
  const found: IconFolders = { byTag: new Map(), files: [], folders: [], diagnostics: [] }
  const bounds = [reading.package.folder ?? options.projectRoot, reading.root]
  for (const { file, tags, url } of items) {
    for (const tag of tags?.previews?.filter(({ name }) => name === 'icons' && url) ?? []) {
      const folders = [...bounds, path.join(reading.root, path.dirname(file))].map((base) =>
        path.join(base, tag.key ?? ''),
      )
      const files = folders.map((folder) => svgFilesIn(folder, bounds)).find((list) => list.length > 0) ?? []
      found.folders.push(...folders)
      found.files.push(...files)
      found.byTag.set(
        tag,
        files.map((svg) => ({ name: path.basename(svg), svg: readFileSync(svg, 'utf8') })),
      )
      if (files.length > 0) continue
      found.diagnostics.push({
        code: 'missing-image',
        severity: 'warning',
        message: `@icons names "${tag.key ?? ''}", which is not a folder of SVG files in the project.`,
        remedy: "Give the folder's path from the project's root.",
        file,
        line: tag.line,
      })
    }
  }
  return found
}
