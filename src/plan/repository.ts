import path from 'node:path'
import type { Reading } from '../model/reading.ts'
import { storedPath } from '../support/paths.ts'
import { encodeUrl } from '../support/urls.ts'

/** The URL of a file or folder of the package in its repository, by its absolute path. */
export function repositoryUrl(reading: Reading, file: string): string | undefined {
  const { repository, folder, directory = '' } = reading.package
  if (!repository || !folder) return undefined
  const inside = path.posix.join(directory, storedPath(folder, file))
  const view = repository.includes('bitbucket.org') ? 'src' : 'blob'
  return `${repository}/${encodeUrl(path.posix.join(view, 'HEAD', inside))}`
}
