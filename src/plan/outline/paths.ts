import { contentHash } from '../../support/hash.ts'
import { hyphenated } from '../../support/words.ts'

/** The section of the files that lie directly in the source folder. */
export const ROOT_SECTION = 'reference'

/** The page of what an index file declares itself, since `index.html` lists the section. */
export const INDEX_PAGE = 'general'

const SITE_NAMES = new Set(['index', 'anchors', 'a-z', 'downloads', '404', 'demo', 'assets', 'demos', 'pagefind'])
/** Folders that only say that Sass lies here. */
const SOURCE_FOLDERS = /(^|\/)(src|sass|scss)(\/(src|sass|scss|styles))*(?=\/|$)/g
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])$/
/** In characters, which take up to four of the 255 bytes that a file's name may have. */
const MAX_SEGMENT_LENGTH = 60

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

export function lastOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** The path of the page or section at a URL: `blocks` for `blocks/index.html`. */
export function pathOfUrl(url: string): string {
  return url.replace(/(\/index)?\.html$/, '')
}

/** `blocks/_notices.scss` becomes `notices`. */
export function stemOf(file: string): string {
  return lastOf(file).replace(/^_|\.(scss|sass|css)$/gi, '')
}

/** Every folder above a path, outermost first. */
export function foldersAbove(path: string): string[] {
  const parent = parentOf(path)
  return parent ? [...foldersAbove(parent), parent] : []
}

/** One segment of a URL. */
export function segment(name: string): string {
  const plain = hyphenated(name)
  const letters = [...plain]
  if (letters.length > 0 && letters.length <= MAX_SEGMENT_LENGTH)
    return WINDOWS_DEVICE.test(plain) ? `${plain}-docs` : plain
  return `${letters.slice(0, MAX_SEGMENT_LENGTH - 9).join('') || 'page'}-${contentHash(name).slice(0, 8)}`
}

/** A folder's segments in a URL. Numbers that only order folders (`01-settings`) are left out, so they can change. */
export function folderPath(folder: string): string {
  return folder
    .split('/')
    .filter((name) => !/^\.{0,2}$/.test(name))
    .map((name) => segment(name.replace(/^\d{1,2}[-_. ]+(?=\p{L})/u, '')))
    .join('/')
}

/** Moves a path out of the way of the pages and folders that every site has. */
export function unreserved(path: string): string {
  return path
    .replace(/^[^/]+/, (first) => (SITE_NAMES.has(first) ? `${first}-docs` : first))
    .replace(/\/index(?=\/|$)/g, `/${INDEX_PAGE}`)
}

export function sectionPath(folder: string): string {
  return unreserved(folderPath(folder).replace(SOURCE_FOLDERS, '').replace(/^\//, '')) || ROOT_SECTION
}

/** A page's URL without `.html`. */
export function pagePath(section: string, name: string): string {
  const last = segment(name)
  return `${section}/${last === 'index' ? INDEX_PAGE : last}`
}
