import type { SiteFile } from '../model/site-file.ts'
import { contentHash } from '../support/hash.ts'
import { UserError } from '../support/user-error.ts'
import type { Entry } from './manifest.ts'
import { foldCase, foldersOf, isSitePath } from './paths.ts'

export interface ReadyFile extends Entry {
  bytes: Uint8Array
}

/** Makes every file's content, so that whatever can fail does so before the output folder is touched. */
export async function makeContents(files: SiteFile[]): Promise<ReadyFile[]> {
  checkPaths(files.map((file) => file.path))
  const ready = new Map<string, ReadyFile>()
  for (const file of files) {
    const { path } = file
    const made = await file.content()
    const bytes = typeof made === 'string' ? Buffer.from(made) : made
    const hash = contentHash(bytes)
    if ((ready.get(path)?.hash ?? hash) !== hash) throw clash(`Two different files would be written to ${path}.`)
    ready.set(path, { path, bytes, hash })
  }
  return [...ready.values()]
}

function checkPaths(paths: string[]): void {
  const spellings = new Map<string, string>()
  for (const path of paths) {
    if (!isSitePath(path)) {
      throw new UserError({
        code: 'unsafe-path',
        message: `${JSON.stringify(path)} is not a path inside the site.`,
        remedy: 'Rename the file, slug or asset that it comes from.',
      })
    }
    for (const spelling of [...foldersOf(path), path]) {
      const other = spellings.get(foldCase(spelling)) ?? spelling
      if (other !== spelling) throw clash(`${other} and ${spelling} would be one path on macOS and Windows.`)
      spellings.set(foldCase(spelling), spelling)
    }
  }
}

function clash(message: string): UserError {
  return new UserError({ code: 'path-clash', message, remedy: 'Rename the source of one of them.' })
}
