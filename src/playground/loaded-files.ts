import { loadsIn, type Syntax, syntaxOf, type WrittenLoad } from '../evaluate/statements.ts'
import type { Workspace } from '../evaluate/workspace.ts'
import type { Load } from '../model/reading.ts'
import { programPath, resolveUrl } from '../sass/resolve.ts'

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

function cssLoadsIn(text: string): WrittenLoad[] {
  return [...text.matchAll(LOAD_CSS)].map(([, , url = '']) => ({ url, fromImport: false }))
}

function asWritten(loads: Load[]): WrittenLoad[] {
  return loads.flatMap(({ rule, url }) => (url.startsWith('sass:') ? [] : { url, fromImport: rule === 'import' }))
}

/**
 * Follows the load rules of the `snippets` and of the `starts`, but never to a file that Sass did not load.
 * Each file comes after those that it loads.
 */
export function loadedFiles(
  workspace: Workspace,
  loaded: Set<string>,
  starts: string[],
  snippets: { code: string; syntax: Syntax }[],
): { files: LoadedFile[]; program: LoadedFile } {
  const { tree, searchPaths, reading, pathOf } = workspace
  const readLoads = new Map(reading.files.map(({ path, loads }) => [pathOf(path), asWritten(loads)]))
  const files: LoadedFile[] = []
  const seen = new Set<string>()
  const inMemory = {
    find: (path: string) => (loaded.has(path) ? path : undefined),
    read: () => undefined,
    realFolder: () => undefined,
  }
  const nowhere = { root: '/-', loadPaths: [] }

  function follow(path: string, text: string, rules: WrittenLoad[], isProgram = false): LoadedFile {
    const file: LoadedFile = { path, text, written: [], elsewhere: [] }
    for (const { url, fromImport } of [...rules, ...cssLoadsIn(text)]) {
      const [beside] = isProgram ? [] : resolveUrl({ url, fromImport, from: path }, nowhere, inMemory)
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
    const text = tree.read(path) ?? ''
    files.push(follow(path, text, readLoads.get(path) ?? loadsIn(text, syntaxOf(path))))
  }

  for (const path of starts) visit(path)
  // One by one, since a snippet need not end its last statement.
  const rules = snippets.flatMap(({ code, syntax }) => loadsIn(code, syntax))
  return { program: follow(programPath(searchPaths), snippets.map(({ code }) => code).join('\n'), rules, true), files }
}
