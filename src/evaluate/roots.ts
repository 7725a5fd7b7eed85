import type { LibraryLoad } from '../model/evaluation.ts'
import type { Reading, SourceFile } from '../model/reading.ts'
import { isImportOnly } from '../read/paths.ts'
import type { LoadGraph } from './load-graph.ts'

/** The library's own files. An `.import.scss` file only stands in for its namesake. */
export function ownFiles({ files }: Reading): SourceFile[] {
  const usable = files.filter(({ path }) => !isImportOnly(path))
  const own = usable.filter(({ role }) => role === 'library')
  return own.length > 0 ? own : usable
}

/** The files that no other loads. */
export function rootsOf(files: SourceFile[]): SourceFile[] {
  const loaded = new Set(
    files.flatMap(({ path, loads }) => loads.map(({ file }) => file).filter((file) => file !== path)),
  )
  return files.filter(({ path }) => !loaded.has(path))
}

/** Loads a library that has no entry point. Files that share globals are imported, each after those that it needs. */
export function loadsOfRoots(reading: Reading, graph: LoadGraph): LibraryLoad[] {
  const roots = rootsOf(ownFiles(reading)).filter(({ unreadable }) => !unreadable)
  const needs = needsOf(roots, reading, graph)
  const sharing = new Set([...needs].flatMap(([root, needed]) => (needed.size > 0 ? [root, ...needed] : [])))
  const loads: LibraryLoad[] = []
  const visit = (file: string): void => {
    const needed = needs.get(file)
    if (!needs.delete(file)) return
    needed?.forEach(visit)
    loads.push({ rule: sharing.has(file) ? 'import' : graph.ruleFor(file), file })
  }
  // Declarations come first, for the styles whose needs are not known.
  for (const { path } of roots.toSorted((a, b) => Number(a.hasStyles) - Number(b.hasStyles))) visit(path)
  return loads
}

/** For each root, the other roots that load a member which it uses and does not load itself. */
function needsOf(roots: SourceFile[], { items, files }: Reading, graph: LoadGraph): Map<string, Set<string>> {
  const reached = new Map(roots.map(({ path }) => [path, new Set(graph.reachedFrom(path))]))
  const rootOf = new Map([...reached].flatMap(([root, all]) => [...all].map((file) => [file, root])))
  const homes = new Map(items.map(({ id, file }) => [id, file]))
  const needs = new Map(roots.map(({ path }) => [path, new Set<string>()]))
  for (const { file, uses = [] } of [...items, ...files.map(({ path, uses }) => ({ file: path, uses }))]) {
    const root = rootOf.get(file) ?? ''
    for (const home of uses.flatMap(({ id }) => homes.get(id) ?? [])) {
      const other = rootOf.get(home)
      if (other && !reached.get(root)?.has(home)) needs.get(root)?.add(other)
    }
  }
  return needs
}
