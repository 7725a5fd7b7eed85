import path from 'node:path'
import { loadOptions } from '../../config/index.ts'
import { fieldAt, readJson } from '../../config/project/data-files.ts'
import type { Options } from '../../model/options.ts'
import { contains, kindAt } from '../../support/paths.ts'
import { UserError } from '../../support/user-error.ts'
import { fixedPart } from '../source-trees.ts'
import type { SideSpec } from './spec.ts'

/** What the project and the call say of how to read a side. */
export interface SideSettings {
  /** The project's options. Its `src` is empty where no side needs the project's own Sass. */
  project: Options
  /** The options of the call alone, for a package that is not the project's. */
  call: Options
  /** As the call wrote them, to be looked for in each side. */
  entries?: string[]
}

function packageName(folder: string): unknown {
  return fieldAt(readJson(path.join(folder, 'package.json')), 'name')
}

function sourceExists(src: string): boolean {
  return kindAt(fixedPart(src)) !== undefined
}

async function foundOptions(root: string, src: string[], { name }: SideSpec): Promise<Options> {
  try {
    return (await loadOptions({ cwd: root, overrides: { src }, skipsConfig: true })).options
  } catch (error) {
    if (!(error instanceof UserError) || error.diagnostic.code !== 'no-source') throw error
    const message = error.diagnostic.message.replace('No source was given, and', `In ${name},`)
    throw new UserError({ code: 'no-source', message, remedy: 'Name the folder inside each side with `--src`.' }, 2)
  }
}

function findFile(names: string[], folders: string[]): string | undefined {
  const candidates = names.flatMap((name) => folders.map((folder) => path.resolve(folder, name)))
  return candidates.find((file) => kindAt(file) === 'file')
}

/** An entry point of the project is taken where the side has it too. One that the call names must be there. */
function entriesIn(folders: string[], { name }: SideSpec, given: Options, written: string[] | undefined): string[] {
  const namesOf = (file: string): string[] =>
    [given.projectRoot, ...given.src].filter((each) => contains(each, file)).map((each) => path.relative(each, file))
  if (!written) return [given.entry ?? []].flat().flatMap((file) => findFile(namesOf(file), folders) ?? [])
  return written.map((entry) => {
    const file = findFile([entry], folders)
    if (file) return file
    const remedy = 'Name a file that both sides have, or leave `--entry` out.'
    throw new UserError({ code: 'missing-entry', message: `${name} has no ${entry}.`, remedy }, 2)
  })
}

/**
 * The options for a version of a library that lies in `root`. Its own config files are never read, since they may be
 * scripts. The project's apply in their place, with each path moved to `root` where it exists there.
 */
export async function sideOptions(root: string, side: SideSpec, settings: SideSettings): Promise<Options> {
  const name = packageName(root)
  const isOwn = side.type === 'git' || name === undefined || name === packageName(settings.project.projectRoot)
  const given = isOwn ? settings.project : settings.call
  const isInProject = (each: string): boolean => path.isAbsolute(each) && contains(given.projectRoot, each)
  const moved = (each: string): string => path.join(root, path.relative(given.projectRoot, each))
  const movedIfThere = (each: string): string => (isInProject(each) && kindAt(moved(each)) ? moved(each) : each)

  const named = given.src.filter(isInProject).map(moved).filter(sourceExists)
  const isPlainFolder = side.type === 'folder' && !kindAt(path.join(root, 'package.json'))
  const own = await foundOptions(root, named.length === 0 && isPlainFolder ? [root] : named, side)
  const entries = entriesIn([root, ...own.src], side, given, settings.entries)
  const builtFiles = given.builtFiles.filter(isInProject).map(moved).filter(sourceExists)
  const alias = Object.entries(given.alias).map(([start, targets]) => [start, targets.map(movedIfThere)])
  const { prelude, additionalData, functions, importers, timeout, privatePrefix, plugins } = given
  return {
    ...own,
    prelude,
    additionalData,
    functions,
    importers,
    timeout,
    privatePrefix,
    plugins,
    entry: entries.length > 1 ? entries : entries[0],
    exclude: [...own.exclude, ...given.exclude.map((each) => (isInProject(each) ? moved(each) : each))],
    loadPaths: [...new Set([...given.loadPaths.map(movedIfThere), ...own.loadPaths])],
    builtFiles: [...new Set([...own.builtFiles, ...builtFiles])],
    alias: { ...own.alias, ...Object.fromEntries(alias) },
  }
}
