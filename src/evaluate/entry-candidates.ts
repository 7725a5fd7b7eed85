import { readdirSync } from 'node:fs'
import path from 'node:path'
import type { Reading } from '../model/reading.ts'
import { isImportOnly } from '../read/paths.ts'
import { configures } from '../sass/loads.ts'
import { compareBy } from '../support/compare-by.ts'
import { storedPath } from '../support/paths.ts'
import type { LoadGraph } from './load-graph.ts'
import { ownFiles, rootsOf } from './roots.ts'
import type { Workspace } from './workspace.ts'

/** A file that may be an entry point. */
export interface Candidate {
  file: string
  /** The library's files that it loads, itself included. */
  reached: string[]
  /** Whether package.json offers it to users. */
  isOffered: boolean
  /** Whether the project's own build compiles it. */
  isBuilt: boolean
  /** Whether it is named as entry points are. */
  isNamed: boolean
}

const USUAL_NAMES = ['index', 'main', 'all', 'app', 'application', 'style', 'styles']

export const isPartial = (file: string): boolean => path.posix.basename(file).startsWith('_')
export const stemOf = (file: string): string => path.posix.basename(file).replace(/^_|\..*/g, '')

/** The likeliest first. */
export function rankedCandidates(workspace: Workspace, graph: LoadGraph): Candidate[] {
  const { reading, options, tree, pathOf } = workspace
  const own = new Set(ownFiles(reading).map((file) => file.path))
  const offered = reading.package.entries.filter((file) => tree.find(pathOf(file)))
  const built = options.builtFiles.map((file) => storedPath(reading.root, file))
  const roots = rootsOf(ownFiles(reading)).map((file) => file.path)
  // The stylesheet of the docs or of a skin may load the library's own entry point.
  const plainRoots = rootsOf(ownFiles(reading).filter((file) => !isAlternativeName(file.path)))
    .map((file) => file.path)
    .filter((file) => !isPartial(file))
  const names = [...USUAL_NAMES, path.basename(reading.package.name ?? ''), path.basename(reading.root)]
  const describe = (file: string): Candidate => ({
    file,
    reached: graph.reachedFrom(file).filter((each) => own.has(each)),
    isOffered: offered.includes(file),
    isBuilt: built.includes(file),
    isNamed: names.includes(path.posix.parse(file).name.replace(/^_/, '')),
  })
  const files = new Set([...offered, ...built, ...roots, ...plainRoots, ...filesJustOutside(reading)])
  const candidates = [...files].map(describe).filter(({ reached }) => reached.length > 0)
  const most = candidates.reduce((size, { reached }) => Math.max(size, reached.length), 1)

  // A bundle that only changes the settings of another is a variant of that one.
  const variants = new Set<Candidate>()
  for (const candidate of candidates.filter(({ reached }) => reached.length >= most * 0.8)) {
    const originals = graph
      .loadsOf(candidate.file)
      .flatMap(({ file }) => (file && !isPartial(file) ? describe(file) : []))
    const original = originals.find(({ reached }) => reached.length >= Math.max(2, candidate.reached.length - 1))
    if (!original || !tree.parse(pathOf(candidate.file)).statements.some(configures)) continue
    variants.add(candidate)
    if (!files.has(original.file)) candidates.push(original)
    files.add(original.file)
  }

  // Evidence of intent outweighs a few files: a bundle with one more theme is not the main one.
  return candidates.sort(
    compareBy<Candidate>(
      ({ isOffered, reached }) => Number(!(isOffered && reached.length * 2 >= most)),
      ({ isBuilt, reached }) => Number(!(isBuilt && reached.length * 2 >= most)),
      ({ isNamed, reached }) => Number(!(isNamed && reached.length >= most * 0.8)),
      (candidate) => Number(variants.has(candidate)),
      ({ file, reached }) => Number(isAlternativeName(file) || reached.length < most * 0.8),
      ({ reached }) => -reached.length,
      ({ file }) => Number(file.startsWith('../')),
      ({ file }) => Number(isPartial(file)),
      ({ file }) => file.split('/').length,
      ({ file }) => Number(!/\bdefault\b/.test(stemOf(file))),
      ({ file }) => file.length,
    ),
  )
}

/** Whether its path says that it is for another look, direction or medium than the usual one. */
export function isAlternativeName(file: string): boolean {
  return /(^|[/_.-])(themes?|skins?|schemes?|dark|rtl|print|email|legacy|ie\d*|no|docs?|demos?|examples?)[/_.-]/i.test(
    file,
  )
}

/** The Sass files of the folder above the source folder, unless that would leave the package. */
function filesJustOutside({ root, package: { folder } }: Reading): string[] {
  if (folder === root) return []
  try {
    const names = readdirSync(path.dirname(root)).filter((name) => /\.s[ac]ss$/.test(name) && !isImportOnly(name))
    return names.sort().map((name) => `../${name}`)
  } catch {
    return []
  }
}
