import type { LibraryLoad } from '../model/evaluation.ts'
import type { Reading } from '../model/reading.ts'
import { configures, loadedUrls } from '../sass/loads.ts'
import { compareBy } from '../support/compare-by.ts'
import { memoize } from '../support/memoize.ts'
import { type Candidate, isAlternativeName, isPartial, stemOf } from './entry-candidates.ts'
import type { LoadGraph } from './load-graph.ts'
import type { Workspace } from './workspace.ts'

/** A class that opens a line at the left margin, or a custom property that is set. */
const STYLED_NAME = /^\.[\w-]+|(?<![\w&}-])--[\w-]+(?=\s*:)/gm

const usualFirst = compareBy<string>(
  (file) => Number(isAlternativeName(file)),
  (file) => Number(!/default|light/.test(stemOf(file))),
)

interface Styles {
  /** Those of the files that write CSS. */
  styled(files: string[]): string[]
  /** The classes and custom properties that the files write, as far as their text shows. */
  namesIn(files: string[]): string[]
}

function stylesOf({ files }: Reading): Styles {
  const texts = new Map(files.flatMap(({ path, text, hasStyles }) => (hasStyles ? [[path, text]] : [])))
  const namesOf = memoize((file: string): string[] => texts.get(file)?.match(STYLED_NAME) ?? [])
  return {
    styled: (paths) => paths.filter((path) => texts.has(path)),
    namesIn: (paths) => [...new Set(paths.flatMap(namesOf))],
  }
}

function isMostlyIn(known: Set<string>, names: string[]): boolean {
  return names.filter((name) => known.has(name)).length * 2 > names.length
}

/** The main bundle with those that complete it, in the order to load them. One that restyles the same things does not. */
export function withCompletingBundles(main: Candidate, candidates: Candidate[], reading: Reading): Candidate[] {
  const { styled, namesIn } = stylesOf(reading)
  const chosen = [main]
  const others = candidates.filter(
    ({ file, reached }) => file !== main.file && reached.length > 2 && !isPartial(file) && !isAlternativeName(file),
  )
  if (others.length === 0) return chosen
  const loaded = new Set(styled(main.reached))
  const stems = new Set([...loaded].map(stemOf))
  const names = new Set(namesIn(main.reached))
  for (const bundle of others) {
    const parts = styled(bundle.reached).filter((file) => file !== bundle.file)
    const added = parts.filter((file) => !loaded.has(file))
    const isRepeat = added.length * 2 <= parts.length || isMostlyIn(stems, added.map(stemOf))
    if (added.length < 2 || isRepeat || isMostlyIn(names, namesIn(added))) continue
    chosen.push(bundle)
    for (const file of added) loaded.add(file)
    for (const file of added) stems.add(stemOf(file))
    for (const name of namesIn(added)) names.add(name)
  }
  const isBase = ({ file, isOffered, isNamed }: Candidate): boolean =>
    isOffered || isNamed || /(^|-)(core|base)$/.test(stemOf(file))
  return chosen.sort(compareBy((bundle) => Number(!isBase(bundle))))
}

/** Leaves out each skin that styles the same things as a file before it. */
export function withoutAlternatives(loads: LibraryLoad[], reading: Reading): LibraryLoad[] {
  const { namesIn } = stylesOf(reading)
  const known = new Set<string>()
  const alternatives = new Set<string>()
  for (const file of loads.map((load) => load.file).sort(usualFirst)) {
    const names = namesIn([file])
    if (isAlternativeName(file) && isMostlyIn(known, names)) alternatives.add(file)
    else for (const name of names) known.add(name)
  }
  return loads.filter(({ file }) => !alternatives.has(file))
}

/** Sass lets a module be configured once, at its first load. So of the skins that configure it, one stays and goes first. */
export function withOneConfiguration(loads: LibraryLoad[], workspace: Workspace, graph: LoadGraph): LibraryLoad[] {
  const configured = new Set<string>()
  let result = loads
  for (const load of loads.toSorted((a, b) => usualFirst(a.file, b.file))) {
    const modules = modulesConfiguredBy(load.file, workspace, graph)
    if (modules.length === 0) continue
    const loadsOne = ({ file }: LibraryLoad): boolean => graph.reachedFrom(file).some((each) => modules.includes(each))
    const first = result.findIndex(loadsOne)
    result = result.filter((each) => each !== load)
    if (modules.some((module) => configured.has(module))) continue
    result.splice(first, 0, load)
    for (const module of modules) configured.add(module)
  }
  return result
}

function modulesConfiguredBy(file: string, { tree, pathOf }: Workspace, graph: LoadGraph): string[] {
  const text = tree.read(pathOf(file)) ?? ''
  // Few files configure anything, and parsing them all is slow.
  const statements = /\bwith\b/.test(text) ? tree.parse(pathOf(file)).statements.filter(configures) : []
  const urls = loadedUrls(statements, text).map(({ url }) => url)
  return graph.loadsOf(file).flatMap(({ url, file: module }) => (module && urls.includes(url) ? module : []))
}
