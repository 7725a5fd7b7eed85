import { exports as resolveExports } from 'resolve.exports'
import { asPartial, type FileTree, firstMatch, joinPath, resolveFile, STYLESHEET_EXTENSION } from './resolve-file.ts'

/** A load from a package whose folder has been found. */
export interface PackageRequest {
  folder: string
  /** What follows the package's name in the URL. It may be empty. */
  subpath: string
  fromImport: boolean
}

type Manifest = Record<string, unknown>

/** A `pkg:` URL, as Sass's `NodePackageImporter` resolves it: `exports`, then `sass` and `style`, then the folder. */
export function resolvePkgUrl(request: PackageRequest, tree: FileTree): string[] {
  const { folder, fromImport } = request
  const declared = declaredFiles(request, readManifest(folder, tree), tree)
  if (declared.length === 0) return inFolder(request, tree)
  // A declared path is exact: no extension or underscore is added to it.
  return declared.filter(isStylesheet).flatMap((file) => {
    const importOnly = fromImport ? tree.find(file.replace(STYLESHEET_EXTENSION, '.import$&')) : undefined
    return importOnly ?? tree.find(file) ?? []
  })
}

/**
 * A URL such as `kit/button`, which Sass alone would not find. It is first resolved as if `node_modules` were a load
 * path, and then as bundlers do, which also read `main`.
 */
export function resolveBareUrl(request: PackageRequest, tree: FileTree): string[] {
  const { folder, subpath, fromImport } = request
  const found = inFolder(request, tree)
  if (found.length > 0) return found
  const manifest = readManifest(folder, tree)
  const fields = stylesheetFields(request, manifest, ['sass', 'style', 'main'])
  const declared = [...exportedFiles(folder, subpath, manifest, tree).filter(isStylesheet), ...fields]
  return firstMatch(declared, (file) => resolveFile(file, fromImport, tree))
}

function inFolder({ folder, subpath, fromImport }: PackageRequest, tree: FileTree): string[] {
  return resolveFile(joinPath(folder, subpath || 'index'), fromImport, tree)
}

function declaredFiles(request: PackageRequest, manifest: Manifest, tree: FileTree): string[] {
  const exported = exportedFiles(request.folder, request.subpath, manifest, tree)
  return exported.length > 0 ? exported : stylesheetFields(request, manifest, ['sass', 'style']).slice(0, 1)
}

function stylesheetFields({ folder, subpath }: PackageRequest, manifest: Manifest, names: string[]): string[] {
  const files = subpath ? [] : names.map((name) => manifest[name]).filter(isStylesheet)
  return files.map((file) => joinPath(folder, file))
}

/** Sass tries a subpath with each extension and as a partial, and then the same for its index file. */
function exportedFiles(folder: string, subpath: string, manifest: Manifest, tree: FileTree): string[] {
  if (!manifest.exports) return []
  const keysFor = (path: string): string[] => {
    const keys = STYLESHEET_EXTENSION.test(path)
      ? [path]
      : ['', '.scss', '.sass', '.css'].map((extension) => path + extension)
    return [...keys, ...keys.map(asPartial)]
  }
  const groups = subpath ? [keysFor(`./${subpath}`), keysFor(`./${subpath}/index`)] : [['.'], keysFor('./index')]
  const existingTarget = (key: string): string | undefined =>
    exportTargets(manifest, key)
      .map((target) => joinPath(folder, target))
      .find((file) => tree.find(file))
  return firstMatch(groups, (keys) => [...new Set(keys.flatMap((key) => existingTarget(key) ?? []))])
}

function exportTargets(manifest: Manifest, key: string): string[] {
  try {
    return resolveExports(manifest, key, { conditions: ['sass', 'style'], unsafe: true }) ?? []
  } catch {
    // The library throws for a key that the package does not export.
    return []
  }
}

function readManifest(folder: string, tree: FileTree): Manifest {
  try {
    return { ...JSON.parse(tree.read(`${folder}/package.json`) ?? '{}') }
  } catch {
    return {}
  }
}

function isStylesheet(file: unknown): file is string {
  return typeof file === 'string' && STYLESHEET_EXTENSION.test(file)
}
