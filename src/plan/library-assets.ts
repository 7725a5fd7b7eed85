import { statSync } from 'node:fs'
import path from 'node:path'
import type { Stylesheet } from '../model/evaluation.ts'
import type { Options } from '../model/options.ts'
import type { Reading } from '../model/reading.ts'
import type { SiteFile } from '../model/site-file.ts'
import { groupBy } from '../support/group-by.ts'
import { hashedAsset } from '../support/hash.ts'
import { decodeAddress, isExternal } from '../support/links.ts'
import { contains, realPath, storedPath } from '../support/paths.ts'
import { segment } from './outline/paths.ts'

const MEDIA_TYPES: Partial<Record<string, string>> = {
  '.apng': 'image/apng',
  '.avif': 'image/avif',
  '.bmp': 'image/bmp',
  '.cur': 'image/x-icon',
  '.gif': 'image/gif',
  '.ico': 'image/x-icon',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.otf': 'font/otf',
  '.ttf': 'font/ttf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
}

/** Where a package's built CSS tends to lie, and the folders that tend to be served as a site's root. */
const CSS_FOLDERS = ['', 'dist/css', 'dist', 'css', 'build/css', 'build', 'assets/css', 'public/css']
export const SITE_ROOTS = ['', 'public', 'static', 'dist', 'src']

/** The media type of an image or font file. */
export function mediaType(file: string): string | undefined {
  return MEDIA_TYPES[path.extname(file).toLowerCase()]
}

/** A file of the project as an asset of the site, under a name that is safe in a URL. */
export function assetOf(file: string, bytes: Buffer): SiteFile {
  const { name, ext } = path.parse(file)
  return hashedAsset(segment(name) + ext.toLowerCase(), bytes)
}

export function withoutQuery(url: string): string {
  return url.replace(/[?#].*/s, '')
}

/** Hidden files and folders do not count as part of the folder that they lie in. */
function isPartOf(folder: string, file: string): boolean {
  return contains(folder, file) && !/(^|\/)\./.test(storedPath(folder, file))
}

/** Gives the real path of the image or font that a URL means from one of some folders, if it is the library's own. */
export function ownAssetFinder(
  reading: Reading,
  options: Options,
): (url: string, bases: string[]) => string | undefined {
  // An installed library is someone else's, and has no claim on the pictures of the project that documents it.
  const isInstalled = reading.root.split(path.sep).includes('node_modules')
  const own = [reading.root, reading.package.folder, isInstalled ? undefined : options.projectRoot]
  const bounds = own.flatMap((folder) => (folder && realPath(folder)) ?? [])
  return (url, bases) => {
    const wanted = decodeAddress(withoutQuery(url))
    if (isExternal(wanted) || !mediaType(wanted)) return undefined
    for (const base of bases) {
      const file = realPath(path.join(base, wanted))
      if (file && mediaType(file) && bounds.some((folder) => isPartOf(folder, file)) && statSync(file).isFile())
        return file
    }
    return undefined
  }
}

/** Finds the file of each `url()` in the library's CSS. */
export function assetFinder(
  stylesheet: Stylesheet,
  reading: Reading,
  options: Options,
): (url: string) => string | undefined {
  const packageFolder = reading.package.folder ?? options.projectRoot
  const findOwn = ownAssetFinder(reading, options)
  const writers = groupBy(stylesheet.urls, ({ url }) => url)
  const entries = [...[options.entry].flat(), stylesheet.loaded.find((file) => !path.basename(file).startsWith('_'))]
  const cssFolders = [
    ...entries.flatMap((entry) => (entry ? path.dirname(entry) : [])),
    reading.root,
    ...CSS_FOLDERS.map((folder) => path.join(packageFolder, folder)),
  ]
  const siteRoots = [
    reading.root,
    path.dirname(reading.root),
    ...[packageFolder, options.projectRoot].flatMap((base) => SITE_ROOTS.map((folder) => path.join(base, folder))),
  ]

  return (url) => {
    const beside = (writers.get(url) ?? []).map(({ file }) => path.dirname(path.resolve(reading.root, file)))
    const unescaped = url.replace(/\\(.)/g, '$1')
    return findOwn(unescaped, unescaped.startsWith('/') ? siteRoots : [...beside, ...cssFolders])
  }
}
