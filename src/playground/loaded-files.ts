import type { Workspace } from '../evaluate/workspace.ts'
import { type LoadedUrl, loadCssUrls, loadedUrls } from '../sass/loads.ts'
import { parseTolerant } from '../sass/parse-tolerant.ts'
import { programPath, resolveUrl } from '../sass/resolve.ts'
import { treeOfPaths } from '../sass/resolve-file.ts'
import type { Statement } from '../sass/statement.ts'
import type { Syntax } from '../sass/syntax.ts'

/** Paths are Sass's. */
export interface LoadedFile {
  path: string
  text: string
  /** Every URL that it writes. */
  written: string[]
  /** The paths of those that do not lead there from the file's own folder. */
  elsewhere: [url: string, path: string][]
}

function urlsIn(statements: Statement[], text: string): LoadedUrl[] {
  return [...loadedUrls(statements, text), ...loadCssUrls(statements)]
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
  // The reading has the loads of these, which spares a parse.
  const ownFiles = new Map(reading.files.map((file) => [pathOf(file.path), file]))
  const files: LoadedFile[] = []
  const seen = new Set<string>()
  const inMemory = treeOfPaths((path) => loaded.has(path))
  const nowhere = { root: '/-', loadPaths: [] }

  function follow(path: string, text: string, urls: LoadedUrl[], isProgram = false): LoadedFile {
    const file: LoadedFile = { path, text, written: [], elsewhere: [] }
    for (const { url, fromImport } of urls) {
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
    const known = text.includes('load-css') ? undefined : ownFiles.get(path)
    const urls =
      known?.text === text ? known.loads.map(({ rule, url }) => ({ url, fromImport: rule === 'import' })) : undefined
    files.push(follow(path, text, urls ?? urlsIn(tree.parse(path).statements, text)))
  }

  for (const path of starts) visit(path)
  // One by one, since a snippet need not end its last statement.
  const urls = snippets.flatMap(({ code, syntax }) => urlsIn(parseTolerant(code, syntax).statements, code))
  return { program: follow(programPath(searchPaths), '', urls, true), files }
}
