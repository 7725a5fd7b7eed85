import { type FileTree, firstMatch, folderOf, joinPath, resolveFile } from './resolve-file.ts'
import { resolveBareUrl, resolvePkgUrl } from './resolve-package.ts'

// Paths here are absolute, with `/`, on every system. The playground runs this file in the browser.

/** Where a URL is searched for. It is plain data, because it crosses to Sass's thread and is part of cache keys. */
export interface SearchPaths {
  /** The configured load paths, then those of `SASS_PATH`. */
  loadPaths: string[]
  /** The paths that the first segments of a URL stand for. */
  alias?: [name: string, paths: string[]][]
  /** The source folder. */
  root: string
  projectRoot?: string
  /** The library's own package, which its files and examples may load by name. */
  ownPackage?: { name: string; folder: string }
  /** The entry point, and the last segments of the URLs by which an example may mean it. */
  entry?: { path: string; names: string[] }
}

export interface LoadRequest {
  /** The URL as it is written in the rule, or as Sass hands it to an importer. */
  url: string
  fromImport: boolean
  /** The file that holds the rule. */
  from: string
}

/** One way to find a file. It is given the URL without its percent-encoding. */
type Strategy = (request: LoadRequest, searchPaths: SearchPaths, tree: FileTree) => string[]

/**
 * The first that finds a file wins. The first two are Sass's own, in its order, so the others only ever find what Sass
 * would have missed. Sass asks custom importers between those two.
 */
const STRATEGIES: Strategy[] = [relativeToFile, onLoadPaths, byAlias, inPackage, inProject, forExample]

const SCHEME = /^[a-z][a-z\d+.-]*:/i
const PATH_SCHEME = /^(sassfolio|file):(\/\/)?/
const PACKAGE_PREFIX = /^(pkg:|~\/?|(\.{1,2}\/)*node_modules\/)/

/** The files that a load reaches: none if it is missing, and several if it is ambiguous. */
export function resolveUrl(request: LoadRequest, searchPaths: SearchPaths, tree: FileTree): string[] {
  const decoded = { ...request, url: pathOf(request.url) }
  if (decoded.url.startsWith('/')) return resolveFile(decoded.url, request.fromImport, tree)
  const scheme = SCHEME.exec(request.url)?.[0]
  const strategies = scheme === 'pkg:' ? [inPackage, forExample] : scheme ? [] : STRATEGIES
  return firstMatch(strategies, (strategy) => strategy(decoded, searchPaths, tree))
}

/** Where a compile's own program, such as an example, is taken to be. */
export function programPath({ root }: SearchPaths): string {
  return `${root}/sassfolio-program`
}

/** A URL that Sass cannot read from disk, and so hands to an importer. */
export function urlOf(path: string): string {
  return `sassfolio://${path.split('/').map(encodeURIComponent).join('/')}`
}

/** The path of a `file:` URL or of one that `urlOf` made. Any other URL is only decoded. */
export function pathOf(url: string): string {
  const path = url.replace(PATH_SCHEME, '')
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

function inFolders(folders: string[], { url, fromImport }: LoadRequest, tree: FileTree): string[] {
  return firstMatch(folders, (folder) => resolveFile(joinPath(folder, url), fromImport, tree))
}

function relativeToFile(request: LoadRequest, _: SearchPaths, tree: FileTree): string[] {
  return inFolders([folderOf(request.from)], request, tree)
}

function onLoadPaths(request: LoadRequest, { loadPaths }: SearchPaths, tree: FileTree): string[] {
  return inFolders(loadPaths, request, tree)
}

/** The longest name goes first. Webpack lets a `~` stand before it, and an empty name stands before every URL. */
function byAlias({ url, fromImport }: LoadRequest, { alias = [] }: SearchPaths, tree: FileTree): string[] {
  const paths = [...new Set([url, url.replace(/^~/, '')])].flatMap((written) =>
    alias
      .filter(([name]) => name === '' || `${written}/`.startsWith(`${name}/`))
      .sort(([a], [b]) => b.length - a.length)
      .flatMap(([name, targets]) => targets.map((target) => joinPath(target, written.slice(name.length)))),
  )
  return firstMatch(paths, (path) => resolveFile(path, fromImport, tree))
}

/** Builds often put these folders on the load path without the docs' config saying so. */
function inProject(request: LoadRequest, { root, projectRoot = root }: SearchPaths, tree: FileTree): string[] {
  return inFolders([root, projectRoot], request, tree)
}

function inPackage({ url, fromImport, from }: LoadRequest, searchPaths: SearchPaths, tree: FileTree): string[] {
  const [, name, subpath = ''] = /^((?:@[^/]+\/)?[^/.][^/]*)\/?(.*)/.exec(url.replace(PACKAGE_PREFIX, '')) ?? []
  const folder = name && packageFolder(name, from, searchPaths, tree)
  if (!folder) return []
  return (url.startsWith('pkg:') ? resolvePkgUrl : resolveBareUrl)({ folder, subpath, fromImport }, tree)
}

function packageFolder(name: string, from: string, searchPaths: SearchPaths, tree: FileTree): string | undefined {
  const { ownPackage, loadPaths, root, projectRoot = root } = searchPaths
  if (name === ownPackage?.name) return ownPackage.folder
  for (const start of [tree.realFolder(folderOf(from)) ?? folderOf(from), ...loadPaths, projectRoot]) {
    for (let folder = start; ; folder = folderOf(folder)) {
      const found = tree.realFolder(`${folder}/node_modules/${name}`)
      if (found) return found
      if (!folder.includes('/')) break
    }
  }
  return undefined
}

/** An example is written as if in a user's project, where any path may lead to the library: `path/to/kit/button`. */
function forExample(request: LoadRequest, searchPaths: SearchPaths, tree: FileTree): string[] {
  if (request.from !== programPath(searchPaths)) return []
  const { root, entry } = searchPaths
  const segments = request.url.replace(PACKAGE_PREFIX, '').split('/')
  const suffixes = segments.map((_, index) => segments.slice(index).join('/'))
  const inRoot = firstMatch(suffixes, (url) => inFolders([root], { ...request, url }, tree))
  return inRoot.length === 0 && entry?.names.includes(segments.at(-1) ?? '') ? [entry.path] : inRoot
}
