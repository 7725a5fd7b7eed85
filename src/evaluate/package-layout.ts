import type { Library } from '../model/library.ts'
import type { Reading } from '../model/reading.ts'
import { storedPath } from '../support/paths.ts'
import type { LoadGraph } from './load-graph.ts'

/** The version and the files of a library, which let a saved copy of its data be compared with a later version. */
export function packageLayout(
  { root, files, package: { name, version, folder } }: Reading,
  graph: LoadGraph,
  entries: string[],
): Pick<Library, 'package' | 'modules'> {
  const loaded = new Set(entries.flatMap(graph.reachedFrom))
  return {
    ...(folder && { package: { name, version, source: storedPath(folder, root) } }),
    modules: files.filter(({ role }) => role !== 'test').map(({ path }) => ({ file: path, inEntry: loaded.has(path) })),
  }
}
