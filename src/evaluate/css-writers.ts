import type { Item, Use } from '../model/item.ts'
import { compareBy } from '../support/compare-by.ts'
import { needsNoArguments } from './css/component-mixins.ts'
import { type Entry, entryOf } from './entry.ts'
import { isAlternativeName } from './entry-candidates.ts'
import type { LoadGraph } from './load-graph.ts'
import type { Workspace } from './workspace.ts'

interface Writer {
  entry: Entry
  /** The mixins that it runs and the entry point does not. */
  mixins: string[]
  /** Whether the project's own build compiles it. */
  isBuilt?: boolean
}

/** Each costs a compile. */
const MOST_TRIED = 2

export function countClassRules(css: string): number {
  return css.match(/^[^\n:/*]*\.[a-z_-][^\n;]*[{,]$/gim)?.length ?? 0
}

/**
 * For an entry point that leaves its classes in mixins: the files that include those, and the library's own mixins that
 * do, the likeliest first. `classRules` is how many rules for classes the entry point writes by itself.
 */
export function cssWriters(entry: Entry, classRules: number, graph: LoadGraph, { reading }: Workspace): Entry[] {
  const mixins = new Map(reading.items.flatMap((item) => (item.kind === 'mixin' ? [[item.id, item]] : [])))
  if (!entry.candidates || classRules * 2 >= mixins.size) return []
  const topLevelUses = new Map(reading.files.map(({ path, uses }) => [path, uses]))
  const included = (uses: Use[] = []): string[] => [...new Set(uses.map(({ id }) => id))].filter((id) => mixins.has(id))
  function run(ids: string[]): Set<string> {
    const all = new Set(ids)
    for (const id of all) for (const inner of included(mixins.get(id)?.uses)) all.add(inner)
    return all
  }
  const runBy = (files: string[]): Set<string> => run(included(files.flatMap((file) => topLevelUses.get(file) ?? [])))
  const already = runBy(entry.loads.flatMap(({ file }) => graph.reachedFrom(file)))
  const newIn = (ids: Set<string>): string[] => [...ids].filter((id) => !already.has(id))

  const files = entry.candidates
    .filter(({ file }) => !isAlternativeName(file))
    .map(({ file, reached, isBuilt }): Writer => {
      const reason = `it includes the mixins that ${entry.file ?? 'the library'} only defines`
      return { entry: entryOf([file], reason, graph), mixins: newIn(runBy(reached)), isBuilt }
    })
  const inner = new Set([...mixins.values()].flatMap(({ uses }) => included(uses)))
  const own = [...mixins.values()]
    .filter((mixin) => !inner.has(mixin.id) && canBeIncludedBare(mixin) && included(mixin.uses).length > 1)
    .map((mixin): Writer => ({ entry: including(mixin, entry), mixins: newIn(run([mixin.id])) }))
  const sizeOf = (writer: Writer): number => writer.mixins.length
  // One file can hold a mixin for each of hundreds of icons, so the files that a writer covers count first.
  const filesOf = (writer: Writer): number => new Set(writer.mixins.map((id) => mixins.get(id)?.file)).size
  const writers = [...files, ...own].filter((writer) => sizeOf(writer) > classRules * 2)
  // A file shows how the library's authors use it, so it goes before a mixin that does about as much.
  return nearTheMost(nearTheMost(writers, filesOf), sizeOf)
    .sort(
      compareBy(
        (writer) => Number(own.includes(writer)),
        ({ isBuilt }) => Number(!isBuilt),
        (writer) => -sizeOf(writer),
      ),
    )
    .slice(0, MOST_TRIED)
    .map((writer) => writer.entry)
}

function nearTheMost(writers: Writer[], measure: (writer: Writer) => number): Writer[] {
  const most = writers.reduce((size, writer) => Math.max(size, measure(writer)), 0)
  return writers.filter((writer) => measure(writer) >= most * 0.8)
}

function canBeIncludedBare(item: Item): boolean {
  return item.access === 'public' && item.reach !== undefined && needsNoArguments(item) && !item.takesContent
}

function including({ name, reach, file: home }: Item, entry: Entry): Entry {
  const { rule = 'use', file = home } = reach ?? {}
  const known = entry.loads.find((load) => load.file === file)
  const others = entry.loads.filter((load) => load !== known)
  return { ...entry, loads: [...others, { rule, file, ...known, include: name }] }
}
