import { realpathSync } from 'node:fs'
import { sassPath } from '../compiler/paths.ts'
import type { LibraryLoad } from '../model/evaluation.ts'
import type { Library } from '../model/library.ts'
import { contains, storedPath } from '../support/paths.ts'
import { UserError } from '../support/user-error.ts'
import { withCompletingBundles, withOneConfiguration, withoutAlternatives } from './bundles.ts'
import { type Candidate, rankedCandidates } from './entry-candidates.ts'
import type { LoadGraph } from './load-graph.ts'
import { loadsOfRoots, ownFiles } from './roots.ts'
import type { Workspace } from './workspace.ts'

export interface Entry {
  file?: string
  /** The bundles that are compiled after `file`. */
  also?: string[]
  reason: string
  loads: LibraryLoad[]
  /** What to compile if the bundles do not compile together. */
  fallback?: Entry
  /** The files that it was chosen from. */
  candidates?: Candidate[]
}

export function entryOf(files: string[], reason: string, graph: LoadGraph): Entry {
  const [file, ...also] = files
  const rules = files.map(graph.ruleFor)
  // Sass wants every `@use` before any `@import`, which would change the order of the bundles.
  const rule = rules.includes('import') ? 'import' : 'use'
  return { file, ...(also.length > 0 && { also }), reason, loads: files.map((each) => ({ rule, file: each })) }
}

export function entryFiles({ file, also = [] }: Entry): string[] {
  return file ? [file, ...also] : []
}

export function chooseEntry(workspace: Workspace, graph: LoadGraph): Entry {
  const { reading, options } = workspace
  const named = [options.entry ?? []].flat().map((file) => namedEntry(file, workspace))
  if (named.length > 0) return entryOf(named, `the \`entry\` option names ${named.length > 1 ? 'them' : 'it'}`, graph)

  const candidates = rankedCandidates(workspace, graph)
  const [best] = candidates
  const total = ownFiles(reading).length
  const reason = best && reasonToChoose(best, candidates[1], total)
  const bundles = best ? withCompletingBundles(best, candidates, reading) : []
  const alone = best && reason ? entryOf([best.file], reason, graph) : everyRoot(workspace, graph)
  const together = new Set(bundles.flatMap(({ reached }) => reached)).size
  if (bundles.length < 2 || (!reason && together * 2 <= total)) return { ...alone, candidates }
  const files = bundles.map(({ file }) => file)
  const why = `they complete each other, and load ${together} of the library's ${total} files`
  return { ...entryOf(files, why, graph), fallback: alone, candidates }
}

function reasonToChoose(best: Candidate, second: Candidate | undefined, total: number): string | undefined {
  const size = best.reached.length
  const share = `${size} of the library's ${total} files`
  if (total === 1 && best.reached[0] === best.file) return 'it is the only file'
  if (best.isOffered) return `package.json names it, and it loads ${share}`
  if (best.isBuilt && size > 1) return `the project's build compiles it, and it loads ${share}`
  if (size * 2 <= total && !(size > 1 && best.isNamed)) return undefined
  if (best.isNamed && second && second.reached.length > size)
    return `it is named as entry points are, and loads ${share}`
  const runnerUp =
    second && second.reached.length > 1 ? `; the next, ${second.file}, loads ${second.reached.length}` : ''
  return `it loads ${share}${runnerUp}`
}

function everyRoot(workspace: Workspace, graph: LoadGraph): Entry {
  const { reading } = workspace
  const reason = 'no file loads most of the library, so every file that no other loads was compiled'
  const loads = withoutAlternatives(loadsOfRoots(reading, graph), reading)
  return { reason, loads: withOneConfiguration(loads, workspace, graph) }
}

/** The entry point as the data has it: why it was chosen, what had to be loaded before it, and what was included. */
export function describeEntry({ file, also, reason }: Entry, compiled: LibraryLoad[]): Library['entry'] {
  const before = compiled.map((load) => load.file).filter((each) => each !== file && !also?.includes(each))
  const notes = [
    reason,
    ...(file && before.length > 0 ? [`it needs ${before.join(' and ')} first`] : []),
    ...compiled.flatMap(({ include }) => (include ? `its mixin ${include} writes the CSS` : [])),
  ]
  return { file, reason: notes.join('; '), ...(also && { also }) }
}

function namedEntry(file: string, { reading, tree }: Workspace): string {
  if (!tree.find(sassPath(file))) {
    const remedy = 'Name a Sass file with `--entry`, or leave it out to have one chosen.'
    throw new UserError({ code: 'missing-entry', message: `The entry point ${file} is not a file.`, remedy }, 2)
  }
  if (contains(reading.root, file)) return storedPath(reading.root, file)
  return storedPath(realpathSync(reading.root), realpathSync(file))
}
