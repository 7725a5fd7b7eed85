import { readdirSync, realpathSync } from 'node:fs'
import path from 'node:path'
import { sassPath } from '../compiler/sources.ts'
import type { LibraryLoad } from '../model/evaluation.ts'
import type { Reading } from '../model/reading.ts'
import { contains, storedPath } from '../support/paths.ts'
import { UserError } from '../support/user-error.ts'
import type { LoadGraph } from './load-graph.ts'
import { loadsOfRoots, ownFiles, rootsOf } from './roots.ts'
import type { Workspace } from './workspace.ts'

export interface Entry {
  file?: string
  reason: string
  loads: LibraryLoad[]
}

interface Candidate {
  file: string
  /** How many of the library's files it loads, itself included. */
  size: number
  isDeclared: boolean
  /** Whether it is named as entry points are. */
  isNamed: boolean
}

const USUAL_NAMES = ['index', 'main', 'all', 'app', 'style', 'styles']

export function chooseEntry(workspace: Workspace, graph: LoadGraph): Entry {
  const entry = (file: string, reason: string): Entry => ({
    file,
    reason,
    loads: [{ rule: graph.ruleFor(file), file }],
  })
  const { reading, options } = workspace
  if (options.entry) return entry(namedEntry(options.entry, workspace), 'the `entry` option names it')

  const own = new Set(ownFiles(reading).map(({ path }) => path))
  const [best, second] = rankedCandidates(workspace, graph, own)
  if (best && own.size === 1 && own.has(best.file)) return entry(best.file, 'it is the only file')
  const loads = (candidate: Candidate): string => `${candidate.size} of the library's ${own.size} files`
  if (best?.isDeclared) return entry(best.file, `package.json names it, and it loads ${loads(best)}`)
  if (best && (best.size * 2 > own.size || (best.size > 1 && best.isNamed))) {
    const runnerUp = second && second.size > 1 ? `; the next, ${second.file}, loads ${second.size}` : ''
    return entry(best.file, `it loads ${loads(best)}${runnerUp}`)
  }
  const reason = 'no file loads most of the library, so every file that no other loads was compiled'
  return { reason, loads: loadsOfRoots(reading, graph) }
}

/** Why the entry point was chosen, and what had to be loaded before it. */
export function reasonFor({ file, reason }: Entry, compiled: LibraryLoad[]): string {
  const before = compiled.map((load) => load.file).filter((each) => each !== file)
  return file && before.length > 0 ? `${reason}; it needs ${before.join(' and ')} first` : reason
}

function namedEntry(file: string, { reading, tree }: Workspace): string {
  if (!tree.find(sassPath(file))) {
    const remedy = 'Name a Sass file with `--entry`, or leave it out to have one chosen.'
    throw new UserError({ code: 'missing-entry', message: `The entry point ${file} is not a file.`, remedy }, 2)
  }
  if (contains(reading.root, file)) return storedPath(reading.root, file)
  return storedPath(realpathSync(reading.root), realpathSync(file))
}

function rankedCandidates(workspace: Workspace, graph: LoadGraph, own: Set<string>): Candidate[] {
  const { reading, tree, pathOf } = workspace
  const declared = reading.package.entries.filter((file) => /\.s[ac]ss$/i.test(file) && tree.find(pathOf(file)))
  const inside = rootsOf(ownFiles(reading)).map(({ path }) => path)
  const names = [...USUAL_NAMES, path.basename(reading.package.name ?? ''), path.basename(reading.root)]
  const describe = (file: string): Candidate => ({
    file,
    size: graph.reachedFrom(file).filter((each) => own.has(each)).length,
    isDeclared: declared.includes(file),
    isNamed: names.includes(path.posix.parse(file).name.replace(/^_/, '')),
  })
  const candidates = [...new Set([...declared, ...inside, ...filesJustOutside(reading)])].map(describe)
  const most = Math.max(1, ...candidates.map(({ size }) => size))
  // Evidence of intent outweighs a few files: a bundle with one more theme is not the main one.
  const scores = ({ file, size, isDeclared, isNamed }: Candidate): number[] => [
    Number(isDeclared && size * 2 >= most),
    Number(isNamed && size >= most * 0.8),
    size,
    Number(!file.startsWith('../')),
    Number(!path.posix.basename(file).startsWith('_')),
    -file.split('/').length,
    -file.length,
  ]
  return candidates
    .filter(({ size }) => size > 0)
    .map((candidate) => ({ candidate, scores: scores(candidate) }))
    .sort((a, b) => b.scores.map((score, index) => score - (a.scores[index] ?? 0)).find(Boolean) ?? 0)
    .map(({ candidate }) => candidate)
}

/** The Sass files of the folder above the source folder, unless that would leave the package. */
function filesJustOutside({ root, package: { folder } }: Reading): string[] {
  if (folder === root) return []
  try {
    const names = readdirSync(path.dirname(root)).filter((name) => /(?<!\.import)\.s[ac]ss$/.test(name))
    return names.sort().map((name) => `../${name}`)
  } catch {
    return []
  }
}
