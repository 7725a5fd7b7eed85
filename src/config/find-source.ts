import path from 'node:path'
import { groupBy } from '../support/group-by.ts'
import { commonFolder, contains, kindAt, storedPath } from '../support/paths.ts'
import { UserError } from '../support/user-error.ts'
import type { BuildFacts } from './project/build-facts.ts'
import { folderLoadedBy } from './project/entry-folder.ts'
import { SASS_FOLDER_NAMES, sassFilesBelow } from './project/folders.ts'
import { readBuildFacts } from './project/index.ts'

interface FoundSource {
  folder: string
  reason: string
}

const USUAL_FOLDERS = SASS_FOLDER_NAMES.flatMap((name) =>
  ['', 'src', 'assets', 'app/assets'].map((parent) => path.posix.join(parent, name)),
)

/** A folder with this share of the Sass is the source, whatever lies beside it. */
const MOST = 0.8

/** This many folders of Sass side by side are the components of one library. */
const MANY_FOLDERS = 4

const LISTED_CANDIDATES = 8

/** The folder that holds a project's Sass, for a call that names none. */
export function findSource(projectRoot: string): string {
  return explainSource(projectRoot, readBuildFacts(projectRoot)).folder
}

/** As `findSource`, with the evidence. */
export function explainSource(projectRoot: string, facts: BuildFacts[]): FoundSource {
  const [found, ...others] = candidatesIn(projectRoot, facts)
  if (found && others.length === 0) return found
  if (!found) {
    const message = 'No source was given, and this folder holds no .scss or .sass file of its own.'
    const remedy = 'Name the folder, as in `sassfolio build path/to/scss`, or set `src` in the config.'
    throw new UserError({ code: 'no-source', message, remedy }, 2)
  }
  const folders = [found, ...others].map(({ folder }) => folder)
  const names = folders.slice(0, LISTED_CANDIDATES).map((folder) => storedPath(projectRoot, folder) || '.')
  // So many packages may each be a component of one library.
  const whole = folders.length >= MANY_FOLDERS && storedPath(projectRoot, commonFolder(folders))
  const commands = (whole ? [whole, ...names] : names).map(
    (name) => `  sassfolio build ${/[^\w@./-]/.test(name) ? JSON.stringify(name) : name}`,
  )
  const message = `No source was given, and there is Sass in ${names.join(' and ')}.`
  const remedy = ['Run one of these, or set `src` in the config:', ...commands].join('\n')
  throw new UserError({ code: 'no-source', message, remedy }, 2)
}

function candidatesIn(projectRoot: string, facts: BuildFacts[]): FoundSource[] {
  const stated = statedSource(projectRoot, facts)
  if (stated) return [stated]
  const files = sassFilesBelow(projectRoot)
  const countIn = (name: string): number => files.filter((file) => file.startsWith(`${name}/`)).length
  const usual = USUAL_FOLDERS.filter((name) => countIn(name) > 0)
  const total = usual.reduce((sum, name) => sum + countIn(name), 0)
  const largest = usual.filter((name) => countIn(name) >= total * MOST)
  const chosen = usual.length > 0 ? usual : ['src', 'lib'].filter((name) => countIn(name) > files.length * (1 - MOST))
  if (chosen.length === 0) return files.length > 0 ? foldersHolding(files, projectRoot) : []
  return (largest.length > 0 ? largest : chosen).map((name) => usualSource(name, files, projectRoot, facts))
}

/** Components often keep their Sass beside their scripts, and the usual folder only assembles them. */
function usualSource(name: string, files: string[], projectRoot: string, facts: BuildFacts[]): FoundSource {
  const folder = path.join(projectRoot, name)
  const hasOthers = files.some((file) => !file.startsWith(`${name}/`))
  const entries = files.filter((file) => hasOthers && path.posix.dirname(file) === name && !file.includes('/_'))
  for (const entry of entries) {
    const whole = commonFolder([folder, folderLoadedBy(path.join(projectRoot, entry), projectRoot, loadPathsOf(facts))])
    if (whole !== folder) return { folder: whole, reason: `it holds what ${entry} loads` }
  }
  return { folder, reason: 'a usual folder for Sass' }
}

function loadPathsOf(facts: BuildFacts[]): string[] {
  return facts.flatMap((each) => each.loadPaths ?? [])
}

function statedSource(projectRoot: string, facts: BuildFacts[]): FoundSource | undefined {
  const loadPaths = loadPathsOf(facts)
  for (const { origin, folders = [], entries = [] } of facts) {
    const folder = folders.find((each) => contains(projectRoot, each) && sassFilesBelow(each).length > 0)
    if (folder) return { folder, reason: `by ${origin}` }
    const own = entries.filter((entry) => contains(projectRoot, entry))
    const [first, ...others] = own.map((entry) => folderLoadedBy(entry, projectRoot, loadPaths))
    if (!first || !own[0]) continue
    // Bundles in folders side by side are parts of one source, unless only the project itself holds them all.
    const common = commonFolder([first, ...others])
    const reason = `${origin} names ${storedPath(projectRoot, own[0])}`
    return { folder: common === projectRoot ? first : common, reason }
  }
  return undefined
}

/** Goes down from `folder` for as long as one subfolder has most of the `files`, which are relative to it. */
function foldersHolding(files: string[], folder: string): FoundSource[] {
  const here = [{ folder, reason: "it holds the project's Sass" }]
  const groups = [...groupBy(files, (file) => (file.includes('/') ? file.split('/')[0] : ''))]
  if (groups.some(([name]) => name === '') || SASS_FOLDER_NAMES.includes(path.basename(folder))) return here
  const isPackage = (name: string): boolean => kindAt(path.join(folder, name, 'package.json')) === 'file'
  const most = groups.filter(([, below]) => below.length >= files.length * MOST)
  const areComponents = groups.length >= MANY_FOLDERS && !groups.some(([name]) => isPackage(name))
  if (most.length === 0 && areComponents) return here
  return (most.length > 0 ? most : groups)
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([name, below]) => {
      const child = path.join(folder, name)
      if (isPackage(name)) return candidatesIn(child, readBuildFacts(child))
      return foldersHolding(
        below.map((file) => file.slice(name.length + 1)),
        child,
      )
    })
}
