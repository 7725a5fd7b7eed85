import { type LoadRequest, programPath, resolveUrl } from '../sass/resolve.ts'
import { folderOf } from '../sass/resolve-file.ts'
import type { Job, ResolvedLoad } from './job.ts'
import { fileTree, type SourceTree } from './sources.ts'

/** The disk as the jobs of one session see it. */
export interface FileSnapshot {
  tree: SourceTree
  /** Requests that must have the same result get the very same object. */
  resolve(request: LoadRequest): ResolvedLoad
}

/** The jobs of a session share a snapshot, so that each file is read and each URL resolved once. */
export function createFileSnapshotCache(): (job: Job) => FileSnapshot {
  let last: { session: string; tree: SourceTree } | undefined
  const loads = new Map<string, ResolvedLoad>()
  return ({ session, purpose, files, searchPaths }) => {
    if (last?.session !== session) {
      last = { session, tree: fileTree(files) }
      // A compile for the CSS alone may reuse the last session's URLs, since a whole evaluation follows it.
      if (purpose !== 'css') loads.clear()
    }
    const { tree } = last
    const program = programPath(searchPaths)
    return {
      tree,
      resolve(request) {
        const { from, fromImport, url } = request
        const key = `${fromImport} ${from === program ? '' : folderOf(from)} ${url}`
        const load = loads.get(key) ?? { request, found: resolveUrl(request, searchPaths, tree) }
        loads.set(key, load)
        return load
      },
    }
  }
}
