import { programPath, resolveWritten } from '../evaluate/resolve.ts'
import { loadsIn, syntaxOf, type WrittenLoad } from '../evaluate/statements.ts'
import type { Workspace } from '../evaluate/workspace.ts'
import type { Load } from '../model/reading.ts'

/** Paths are Sass's. */
export interface LoadedFile {
  path: string
  text: string
  /** Every URL that it writes. */
  written: string[]
  /** The paths of those that do not lead there from the file's own folder. */
  elsewhere: [url: string, path: string][]
}

const LOAD_CSS = /load-css\(\s*(?:\$url:\s*)?(["'])(.*?)\1/g

/** `read` are the load rules of a file that was read as part of the library. */
function requestsIn(path: string, text: string, read?: Load[]): WrittenLoad[] {
  const rules = read?.map(({ rule, url }) => ({ url, fromImport: rule === 'import' })) ?? loadsIn(text, syntaxOf(path))
  const calls = [...text.matchAll(LOAD_CSS)].map(([, , url = '']) => ({ url, fromImport: false }))
  return [...rules.filter(({ url }) => !url.startsWith('sass:')), ...calls]
}

/**
 * Follows the load rules of `code` and of the `starts`, but never to a file that Sass did not load.
 * Each file comes after those that it loads.
 */
export function loadedFiles(
  workspace: Workspace,
  loaded: Set<string>,
  starts: string[],
  code: string,
): { files: LoadedFile[]; program: LoadedFile } {
  const { tree, places, reading, pathOf } = workspace
  const readLoads = new Map(reading.files.map(({ path, loads }) => [pathOf(path), loads]))
  const files: LoadedFile[] = []
  const seen = new Set<string>()
  const inMemory = {
    find: (path: string) => (loaded.has(path) ? path : undefined),
    read: () => undefined,
    realFolder: () => undefined,
  }
  const nowhere = { root: '/-', loadPaths: [], lastResorts: [] }

  function follow(path: string, text: string, isProgram = false): LoadedFile {
    const file: LoadedFile = { path, text, written: [], elsewhere: [] }
    for (const { url, fromImport } of requestsIn(path, text, readLoads.get(path))) {
      const [beside] = isProgram ? [] : resolveWritten({ url, fromImport, from: path }, nowhere, inMemory)
      const target = beside ?? workspace.resolve(url, fromImport, path)
      if (!target || !loaded.has(target)) continue
      file.written.push(url)
      if (!beside) file.elsewhere.push([url, target])
      visit(target)
    }
    return file
  }

  function visit(path: string): void {
    if (seen.has(path) || !loaded.has(path)) return
    seen.add(path)
    files.push(follow(path, tree.read(path) ?? ''))
  }

  for (const path of starts) visit(path)
  return { program: follow(programPath(places), code, true), files }
}
