import path from 'node:path'
import picomatch from 'picomatch'
import type { Options } from '../model/options.ts'
import { commonFolder, contains, statsOf, storedPath } from '../support/paths.ts'
import { UserError } from '../support/user-error.ts'
import { byCodePoint, OTHER_STYLESHEET, SASS_EXTENSION } from './paths.ts'
import { filesBelow } from './walk.ts'

interface Source {
  given: string
  folder: string
  file?: string
  glob?: string
}

/** The folder that holds all the sources, their Sass files and their other stylesheets, relative to it and sorted. */
export function findFiles(options: Options): { root: string; files: string[]; others: string[] } {
  const sources = options.src.map((given) => sourceOf(given, options.projectRoot))
  const root = commonFolder(sources.map(({ folder }) => folder))
  const isExcluded = exclusion(options.exclude, [options.projectRoot, root])
  const skips = (folder: string): boolean => folder === options.out || isExcluded(folder)
  const all = sources.flatMap(({ file, folder, glob }) => {
    if (file) return isExcluded(file) ? [] : [file]
    const matches = glob ? picomatch(glob) : undefined
    const wants = (location: string): boolean =>
      (SASS_EXTENSION.test(location) || OTHER_STYLESHEET.test(location)) &&
      !isExcluded(location) &&
      (matches?.(storedPath(folder, location)) ?? true)
    return filesBelow(folder, { wants, skips })
  })
  const paths = [...new Set(all.map((file) => storedPath(root, file)))].sort(byCodePoint)
  const files = paths.filter((file) => SASS_EXTENSION.test(file))
  if (files.length === 0) {
    const names = sources.map(({ given }) => displayPath(given, options.projectRoot)).join(', ')
    const outside = options.exclude.length > 0 ? ' that `exclude` leaves in' : ''
    throw sourceError('empty-source', `There is no .scss or .sass file in ${names || 'the source'}${outside}.`)
  }
  return { root, files, others: paths.filter((file) => !SASS_EXTENSION.test(file)) }
}

/** A path that exists is never a glob, whatever brackets its name has. */
function sourceOf(given: string, projectRoot: string): Source {
  const location = path.resolve(projectRoot, given)
  const stats = statsOf(location)
  if (stats?.isDirectory()) return { given, folder: location }
  if (stats?.isFile() && SASS_EXTENSION.test(location)) return { given, folder: path.dirname(location), file: location }
  if (stats) throw sourceError('not-sass', `${displayPath(given, projectRoot)} is not a .scss or .sass file.`)
  let folder = path.dirname(location)
  while (!statsOf(folder)?.isDirectory() && folder !== path.dirname(folder)) folder = path.dirname(folder)
  const glob = storedPath(folder, location)
  if (picomatch.scan(glob).isGlob) return { given, folder, glob }
  throw sourceError('missing-source', `The source ${displayPath(given, projectRoot)} does not exist.`)
}

/** A pattern without a slash matches a name at any depth, and a folder takes its files with it. */
export function exclusion(patterns: string[], [projectRoot, root]: [string, string]): (location: string) => boolean {
  if (patterns.length === 0) return () => false
  const globs = patterns
    .map((pattern) => (path.isAbsolute(pattern) ? storedPath(projectRoot, pattern) : pattern).replace(/^!|\/$/g, ''))
    .filter(Boolean)
  const withContents = (glob: string): string[] => [glob, `${glob}/**`]
  const inProject = picomatch(globs.flatMap(withContents), { dot: true })
  const inSource = picomatch(globs.map((glob) => (glob.includes('/') ? glob : `**/${glob}`)).flatMap(withContents))
  return (location) => inProject(storedPath(projectRoot, location)) || inSource(storedPath(root, location))
}

function displayPath(given: string, projectRoot: string): string {
  const location = path.resolve(projectRoot, given)
  return (contains(projectRoot, location) && storedPath(projectRoot, location)) || location
}

function sourceError(code: string, message: string): UserError {
  return new UserError(
    { code, message, remedy: 'Name the folder that holds your Sass, as in `sassfolio build scss`.' },
    2,
  )
}
