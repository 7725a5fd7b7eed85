import path from 'node:path'
import type { Options } from '../../../model/options.ts'
import type { Reading } from '../../../model/reading.ts'
import { memoize } from '../../../support/memoize.ts'
import { ancestorsOf, contains, statsOf, storedPath } from '../../../support/paths.ts'
import type { Place } from './walk.ts'

const EXAMPLES_FOLDER =
  /^_*(docs?|documentation|examples?|demos?|samples?|fixtures?|tests?|specs?|stories|style-?guide|kitchen-?sink)_*$/i
const EXAMPLES_FILE = /^(readme|examples?|demos?|style-?guide|kitchen-?sink)\./i
/** Fractal's and Pattern Lab's. In a project with one of these, a folder of components holds their examples. */
const PATTERN_LIBRARY_CONFIGS = ['fractal.config.js', 'fractal.config.cjs', 'fractal.js', 'patternlab-config.json']
const PATTERNS_FOLDER = /^(components|_?patterns)$/i
const APP_FOLDER = /^(apps?|views|pages|routes|screens|admin|public)$/i
const STYLES_FOLDER = /^(styles?|s[ac]ss|css)$/i
/** Other people's code, the frame of a docs site, and dated posts. */
const SKIPPED_FOLDER = /^(vendors?|_vendor|third[-_]party|bower_components|coverage|_site|_layouts|_posts|blog)$/i
/** How far below the project's root a folder of examples is looked for, away from the Sass. */
const SEARCH_DEPTH = 3

/** The folders that the library belongs to: its package, and the project around it unless it is an installed one. */
export function projectFolders({ root, package: { folder } }: Reading, { projectRoot }: Options): string[] {
  const isOwn = contains(projectRoot, root) && !storedPath(projectRoot, root).split('/').includes('node_modules')
  const folders = [folder && contains(folder, root) ? folder : undefined, isOwn ? projectRoot : undefined]
  const known = [...new Set(folders.filter((each) => each !== undefined))]
  return known.length > 0 ? known : [root]
}

/** The folders that hold the library's Sass. `button/styles/` counts for `button/` too. */
function sassFolders({ root, files }: Reading): Set<string> {
  const own = files.filter(({ role }) => role === 'library').map((file) => path.dirname(path.join(root, file.path)))
  const parents = own.filter((folder) => STYLES_FOLDER.test(path.basename(folder))).map((each) => path.dirname(each))
  return new Set([...own, ...parents.filter((folder) => folder !== root && contains(root, folder))])
}

/** A package's build often puts finished examples beside its copy of the Sass: `dist/button/` for `src/button/`. */
function withBuiltCopies(folders: Set<string>, top: string): Set<string> {
  const source = path.join(top, 'src')
  const copies = [...folders].flatMap((folder) =>
    contains(source, folder) && folder !== source ? path.join(top, 'dist', path.relative(source, folder)) : [],
  )
  return new Set([...folders, ...copies])
}

/** `passage` is a folder with no examples of its own, that may lead to some. */
type FolderKind = 'examples' | 'sass' | 'passage' | 'skipped'

/** Beside the Sass, the README, and the folders of docs, examples, fixtures and tests. */
export function usualPlace(top: string, reading: Reading, options: Options): Place {
  const { root } = reading
  const withSass = withBuiltCopies(sassFolders(reading), top)
  const towardsSass = new Set([...withSass].flatMap(ancestorsOf))
  const hasPatterns = PATTERN_LIBRARY_CONFIGS.some((name) => statsOf(path.join(top, name)))

  /** A docs site often has a package.json of its own, and is the project's all the same. */
  function isOtherPackage(folder: string): boolean {
    if (path.dirname(folder) === top && EXAMPLES_FOLDER.test(path.basename(folder))) return false
    return !towardsSass.has(folder) && statsOf(path.join(folder, 'package.json')) !== undefined
  }

  const kindOf = memoize((folder: string): FolderKind => {
    if (folder === top || contains(folder, root)) return withSass.has(folder) ? 'sass' : 'passage'
    const name = path.basename(folder)
    const parent = path.dirname(folder)
    if (folder === options.content || SKIPPED_FOLDER.test(name) || isOtherPackage(folder)) return 'skipped'
    if (kindOf(parent) === 'examples' || EXAMPLES_FOLDER.test(name)) return 'examples'
    if (hasPatterns && PATTERNS_FOLDER.test(name)) return 'examples'
    if (APP_FOLDER.test(name)) return 'skipped'
    if (withSass.has(folder) || (kindOf(parent) === 'sass' && parent !== root && parent !== top)) return 'sass'
    return towardsSass.has(folder) || storedPath(top, folder).split('/').length < SEARCH_DEPTH ? 'passage' : 'skipped'
  })

  function takes(file: string): boolean {
    const folder = path.dirname(file)
    const name = path.basename(file)
    const isAtTop = folder === top || folder === root
    // Bundlers take an index.html at the top for the page of an app.
    if (isAtTop && /^index\.html?$/i.test(name)) return false
    return kindOf(folder) !== 'passage' || (isAtTop && EXAMPLES_FILE.test(name))
  }

  return { folder: top, enters: (folder) => kindOf(folder) !== 'skipped', takes }
}
