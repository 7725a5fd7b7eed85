// Paths here are absolute, with `/`, on every system. The playground runs this file in the browser.

/** The files that a URL can resolve to: those on disk, or those of the playground's bundle. */
export interface FileTree {
  /** The file at this path, under the name that it really has. */
  find(path: string): string | undefined
  read(path: string): string | undefined
  /** The folder at this path, with symbolic links followed. */
  realFolder(path: string): string | undefined
}

/** A tree of paths alone, with no packages to look into. */
export function treeOfPaths(has: (path: string) => boolean): FileTree {
  return { find: (path) => (has(path) ? path : undefined), read: () => undefined, realFolder: () => undefined }
}

export const STYLESHEET_EXTENSION = /\.(s[ac]ss|css)$/i

export function joinPath(folder: string, relative: string): string {
  if (!/(^|\/)\.{0,2}(\/|$)/.test(relative)) return `${folder}/${relative}`
  const parts = folder.split('/')
  for (const part of relative.split('/')) {
    if (part === '..') parts.length = Math.max(1, parts.length - 1)
    else if (part && part !== '.') parts.push(part)
  }
  return parts.join('/')
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/'))
}

/** `a/b.scss` becomes `a/_b.scss`. */
export function asPartial(path: string): string {
  return path.replace(/[^/]*$/, '_$&')
}

/** The first result of `search` that is not empty. */
export function firstMatch<T>(candidates: Iterable<T>, search: (candidate: T) => string[]): string[] {
  for (const candidate of candidates) {
    const found = search(candidate)
    if (found.length > 0) return found
  }
  return []
}

/** The files that a path means by Sass's rules for extensions, partials, index files and import-only files. */
export function resolveFile(path: string, fromImport: boolean, tree: FileTree): string[] {
  return firstMatch(candidateGroups(path, fromImport), (group) => group.flatMap((file) => tree.find(file) ?? []))
}

/** An earlier group wins over a later one. Two files of one group are ambiguous. */
function* candidateGroups(path: string, fromImport: boolean): Generator<string[]> {
  const extension = STYLESHEET_EXTENSION.exec(path)?.[0]
  for (const base of extension ? [path.slice(0, -extension.length)] : [path, `${path}/index`]) {
    for (const stem of fromImport ? [`${base}.import`, base] : [base]) {
      const partial = asPartial(stem)
      if (!extension) yield [`${partial}.sass`, `${stem}.sass`, `${partial}.scss`, `${stem}.scss`]
      yield [partial + (extension ?? '.css'), stem + (extension ?? '.css')]
    }
  }
}
