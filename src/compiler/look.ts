import { folderOf, type LoadRequest, programPath, resolveWritten } from '../sass/resolve.ts'
import type { Job } from './job.ts'
import { fileTree, type SourceTree } from './sources.ts'

/** The disk as the jobs of one session see it. */
export interface Look {
  tree: SourceTree
  /** Requests that must have the same answer get the very same object. */
  resolve(request: LoadRequest): { request: LoadRequest; found: string[] }
}

/** Gives each job its look. A sketch takes its loads as they were last resolved, since a whole evaluation follows it. */
export function looker(): (job: Job) => Look {
  let last: { session: string; tree: SourceTree } | undefined
  const answers = new Map<string, ReturnType<Look['resolve']>>()
  return ({ session, purpose, files, places }) => {
    if (last?.session !== session) {
      last = { session, tree: fileTree(files) }
      if (purpose !== 'sketch') answers.clear()
    }
    const { tree } = last
    const program = programPath(places)
    return {
      tree,
      resolve(request) {
        const { from, fromImport, url } = request
        const key = `${fromImport} ${from === program ? '' : folderOf(from)} ${url}`
        const answer = answers.get(key) ?? { request, found: resolveWritten(request, places, tree) }
        answers.set(key, answer)
        return answer
      },
    }
  }
}
