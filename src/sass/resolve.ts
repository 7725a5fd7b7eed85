import { exports as exportedPaths } from 'resolve.exports'

// Paths here are absolute, with `/`, on every system. The playground runs this file in the browser.

export interface FileTree {
  /** The file at this path, under the name that it really has. */
  find(path: string): string | undefined
  read(path: string): string | undefined
  /** A folder, with links followed. */
  realFolder(path: string): string | undefined
}

export interface SearchPlaces {
  /** Searched before packages. */
  loadPaths: string[]
  /** The source folder, and the folders searched after packages. */
  root: string
  lastResorts: string[]
  /** The library's own package, which its files and examples may load by name. */
  ownPackage?: { name: string; folder: string }
  /** The entry point, and the last words of the URLs by which an example may mean it. */
  entry?: { path: string; names: string[] }
}

export interface LoadRequest {
  /** Sass resolves a URL against its file first, and asks for that as an absolute path. */
  url: string
  fromImport: boolean
  /** The file that holds the rule. */
  from: string
}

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

/** The files that a path may mean, by Sass's rules. The first group that has a file wins. */
function* candidateFiles(path: string, fromImport: boolean): Generator<string[]> {
  const written = /\.(s[ac]ss|css)$/i.exec(path)?.[0]
  for (const whole of written ? [path.slice(0, -written.length)] : [path, `${path}/index`]) {
    for (const stem of fromImport ? [`${whole}.import`, whole] : [whole]) {
      const partial = `${folderOf(stem)}/_${stem.slice(stem.lastIndexOf('/') + 1)}`
      if (!written) yield [`${partial}.sass`, `${stem}.sass`, `${partial}.scss`, `${stem}.scss`]
      yield [partial + (written ?? '.css'), stem + (written ?? '.css')]
    }
  }
}

/** Where a compile's own program, such as an example, is taken to be. */
export function programPath({ root }: SearchPlaces): string {
  return `${root}/sassfolio-program`
}

type Look = (path: string) => string[]

/** The files that a load reaches: none if it is missing, and several if it is ambiguous. */
export function resolveLoad(request: LoadRequest, places: SearchPlaces, tree: FileTree): string[] {
  const { url, fromImport, from } = request
  const at: Look = (path) =>
    firstFound(candidateFiles(path, fromImport), (group) =>
      group.map((file) => tree.find(file)).filter((file) => file !== undefined),
    )
  if (url.startsWith('/')) return at(url)
  const under = (folders: string[]): string[] => firstFound(folders, (folder) => at(joinPath(folder, url)))
  const searches = [
    () => under(places.loadPaths),
    () => inPackage(request, places, tree, at),
    () => under([places.root, ...places.lastResorts]),
    () => (from === programPath(places) ? asUsersWouldMean(url, places, at) : []),
  ]
  return firstFound(searches, (search) => search())
}

const PACKAGE_PREFIX = /^(pkg:|~\/?|(\.{1,2}\/)*node_modules\/)/

function inPackage({ url, from }: LoadRequest, places: SearchPlaces, tree: FileTree, at: Look): string[] {
  const [, name, subpath = ''] = /^((?:@[^/]+\/)?[^/.][^/]*)\/?(.*)/.exec(url.replace(PACKAGE_PREFIX, '')) ?? []
  const folder = name && packageFolder(name, from, places, tree)
  if (!folder) return []
  const declared = (): string[] =>
    firstFound(declaredFiles(folder, subpath, tree), (file) => at(joinPath(folder, file)))
  const onDisk = (): string[] => at(joinPath(folder, subpath || 'index'))
  return firstFound(url.startsWith('pkg:') ? [declared, onDisk] : [onDisk, declared], (search) => search())
}

/** An example is written from a user's project, where any path may lead to the library: `path/to/kit/button`. */
function asUsersWouldMean(url: string, { root, entry }: SearchPlaces, at: Look): string[] {
  const parts = url.replace(PACKAGE_PREFIX, '').split('/')
  const inRoot = firstFound([...parts.keys()], (index) => at(joinPath(root, parts.slice(index).join('/'))))
  return inRoot.length === 0 && entry?.names.includes(parts.at(-1) ?? '') ? [entry.path] : inRoot
}

/** As `resolveLoad`, for a URL as it is written in the file `from`. */
export function resolveWritten(request: LoadRequest, places: SearchPlaces, tree: FileTree): string[] {
  if (request.url.startsWith('/')) return resolveLoad(request, places, tree)
  const beside = { ...request, url: joinPath(folderOf(request.from), request.url) }
  return firstFound([beside, request], (each) => resolveLoad(each, places, tree))
}

function firstFound<T>(places: Iterable<T>, look: (place: T) => string[]): string[] {
  for (const place of places) {
    const found = look(place)
    if (found.length > 0) return found
  }
  return []
}

function packageFolder(name: string, from: string, places: SearchPlaces, tree: FileTree): string | undefined {
  if (name === places.ownPackage?.name) return places.ownPackage.folder
  for (const start of [tree.realFolder(folderOf(from)) ?? folderOf(from), ...places.loadPaths, ...places.lastResorts]) {
    for (let folder = start; ; folder = folderOf(folder)) {
      const found = tree.realFolder(`${folder}/node_modules/${name}`)
      if (found) return found
      if (!folder.includes('/')) break
    }
  }
  return undefined
}

/** What a package.json names for a subpath, relative to its folder. */
function declaredFiles(folder: string, subpath: string, tree: FileTree): string[] {
  const manifest = attempt(() => JSON.parse(tree.read(`${folder}/package.json`) ?? '{}')) ?? {}
  const keys = subpath
    ? ['', ...[...candidateFiles(`./${subpath}`, false)].flat()].map((key) => key || `./${subpath}`)
    : ['.']
  const exported = keys.flatMap(
    (key) => attempt(() => exportedPaths(manifest, key, { conditions: ['sass', 'style'], unsafe: true })) ?? [],
  )
  const fields: unknown[] = subpath ? [] : [manifest.sass, manifest.style, manifest.main]
  return [...exported, ...fields].filter(
    (file): file is string => typeof file === 'string' && /\.(s[ac]|c)ss$/.test(file),
  )
}

/** A broken manifest, or a path that it does not export, only means that the file is looked for elsewhere. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
