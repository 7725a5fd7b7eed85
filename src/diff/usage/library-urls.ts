import { moduleName } from '../../read/paths.ts'
import { contains, storedPath } from '../../support/paths.ts'
import type { Match } from '../match.ts'
import type { SideIndex } from '../side-index.ts'

const PACKAGE_PREFIX = /^(.*\bnode_modules\/|pkg:|~\/?)/

/** What users write before the name of a module, as segments: `kit/scss`. */
function urlPrefix({ members }: SideIndex): string[] {
  const { file = '', url = '' } = members[0]?.reach ?? {}
  const segments = url.split('/')
  return segments.slice(0, segments.length - moduleName(file).split('/').filter(Boolean).length)
}

/** The old files by every URL that can mean them. A load path may end at any folder above the source folder. */
function modulesByUrl(side: SideIndex): Map<string, string> {
  const prefix = urlPrefix(side)
  const { entry, package: facts } = side.library
  const byUrl = new Map<string, string>()
  const packageName = facts?.name ?? prefix.slice(0, prefix[0]?.startsWith('@') ? 2 : 1).join('/')
  if (entry?.file) byUrl.set(packageName, entry.file)
  for (const [name, file] of side.modules) {
    for (let start = 0; start <= prefix.length; start++) {
      byUrl.set([...prefix.slice(start), name].filter(Boolean).join('/'), file)
    }
  }
  return byUrl
}

/**
 * Gives the file of the old version that a URL in the user's Sass loads. `found` is the file on disk that the URL
 * resolves to, if any, and `roots` are the source folders of the sides that lie on disk.
 */
export function moduleFinder({ before }: Match, roots: string[]): (url: string, found?: string) => string | undefined {
  const byUrl = modulesByUrl(before)
  const lookUp = (url: string): string | undefined => byUrl.get(moduleName(url.replace(PACKAGE_PREFIX, '')))
  return (url, found) => {
    const root = found && roots.find((each) => contains(each, found))
    if (root) return before.modules.get(moduleName(storedPath(root, found)))
    if (!found) return lookUp(url)
    // A file elsewhere is the library's only if it lies in an installed copy of its package.
    return lookUp(found) ?? (/^(pkg:|~)|^[^.].*\//.test(url) ? lookUp(url) : undefined)
  }
}
