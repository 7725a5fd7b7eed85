import path from 'node:path'
import { globSync } from 'tinyglobby'
import { kindAt, storedPath } from '../../support/paths.ts'

export const SASS_FOLDER_NAMES = ['scss', 'sass', '_sass', '_scss', 'styles', 'stylesheets']

/** Folders that a build writes. */
const BUILT = ['dist', 'build', 'out', 'public', 'target', '_site', 'staticfiles', '_gen', 'tmp', 'coverage']

/** Folders of Sass that uses the library, or is someone else's. */
const BESIDE = [
  ...['doc', 'docs', 'documentation', 'site', 'website', 'sassdoc', 'example', 'examples', 'exampleSite'],
  ...['demo', 'demos', 'stories', 'test', 'tests', '__tests__', 'spec', 'specs', 'fixtures'],
  ...['vendor', '_vendor', 'bower_components', 'bundle', 'venv', 'site-packages'],
]

const SEARCH_DEPTH = 9

/** The folders at the top of a project whose Sass is not the library's source. */
export const OTHER_FOLDERS = [...BUILT, ...BESIDE]

export function isBesideLibrary(projectRoot: string, file: string): boolean {
  return BESIDE.includes(storedPath(projectRoot, file).split('/')[0] ?? '')
}

/** The Sass files below a folder, relative to it. Those of built copies, docs and tests count only if there is no other. */
export function sassFilesBelow(cwd: string): string[] {
  const search = (skipped: string[]): string[] =>
    globSync('**/*.{scss,sass}', {
      cwd,
      deep: SEARCH_DEPTH,
      caseSensitiveMatch: false,
      ignore: ['node_modules', ...skipped].map((name) => `**/${name}/**`),
    })
  const own = search(OTHER_FOLDERS)
  return (own.length > 0 ? own : search(BESIDE)).sort()
}

/** The file that a built one is a copy of, or else that file itself: `dist/kit/index.scss` may be `src/kit/index.scss`. */
export function sourceOfBuilt(projectRoot: string, file: string): string {
  const [top = '', ...rest] = storedPath(projectRoot, file).split('/')
  if (![...BUILT, 'lib'].includes(top)) return file
  const originals = ['src', 'source', ''].map((folder) => path.join(projectRoot, folder, ...rest))
  return originals.find((original) => kindAt(original) === 'file') ?? file
}
