import path from 'node:path'
import type { Options } from '../model/options.ts'
import { kindAt, storedPath } from '../support/paths.ts'
import { explainSource } from './find-source.ts'
import type { BuildFacts } from './project/build-facts.ts'
import { fieldAt, readJson } from './project/data-files.ts'
import { OTHER_FOLDERS } from './project/folders.ts'
import { readBuildFacts } from './project/index.ts'
import type { ValidConfig } from './schema.ts'

type SourceOptions = Pick<
  Options,
  'src' | 'sourceReason' | 'exclude' | 'loadPaths' | 'alias' | 'builtFiles' | 'additionalData' | 'title'
>

/** Where the Sass is and how it loads: what the config says, and then what the project's own files do. */
export function sourceOptions(
  config: ValidConfig,
  projectRoot: string,
  needsSource: boolean,
  bundler?: BuildFacts,
): SourceOptions {
  const facts = [...(bundler ? [bundler] : []), ...readBuildFacts(projectRoot)]
  const { src: given = [], exclude = [], loadPaths = [], alias = {} } = config
  const named = given.filter((each) => !each.startsWith('!'))
  const negated = given.filter((each) => each.startsWith('!')).map((each) => each.slice(1))
  const found = named.length === 0 && needsSource ? explainSource(projectRoot, facts) : undefined
  const src = found ? [found.folder] : named
  // The project's build says nothing of a library that is only installed in it.
  const isInstalled = (each: string): boolean => storedPath(projectRoot, each).split('/').includes('node_modules')
  const own = src.some(isInstalled) ? [] : facts
  return {
    src,
    sourceReason: found?.reason,
    exclude: [...exclude, ...negated, ...(found?.folder === projectRoot ? otherFoldersOf(projectRoot) : [])],
    loadPaths: [...new Set([...loadPaths, ...own.flatMap((each) => each.loadPaths ?? [])])],
    alias: Object.assign({}, ...own.toReversed().map((each) => each.alias), aliasLists(alias)),
    builtFiles: own.flatMap((each) => each.entries ?? []),
    additionalData: own.find((each) => each.additionalData)?.additionalData,
    title: config.title ?? siteTitle(own, projectRoot),
  }
}

/** Their stylesheets alone, since their markup may give demos. Vendored files stay, since the library may load them. */
function otherFoldersOf(projectRoot: string): string[] {
  return OTHER_FOLDERS.filter((name) => !name.includes('vendor'))
    .map((name) => path.join(projectRoot, name))
    .filter((folder) => kindAt(folder) === 'folder')
    .map((folder) => `${folder}/**/*.{scss,sass,css,less,styl}`)
}

function aliasLists(alias: Record<string, string>): Options['alias'] {
  return Object.fromEntries(Object.entries(alias).map(([name, target]) => [name.replace(/\/$/, ''), [target]]))
}

/** A published package goes by its name, whatever its demo site is called. */
function siteTitle(facts: BuildFacts[], projectRoot: string): string | undefined {
  const manifest = readJson(path.join(projectRoot, 'package.json'))
  const isPublished = fieldAt(manifest, 'name') && !fieldAt(manifest, 'private')
  return isPublished ? undefined : facts.find(({ title }) => title)?.title
}
