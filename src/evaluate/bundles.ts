import type { LibraryLoad } from '../model/evaluation.ts'
import type { Reading } from '../model/reading.ts'
import { compareBy } from '../support/compare-by.ts'
import { memoize } from '../support/memoize.ts'
import { type Candidate, isAlternativeName, isPartial, stemOf } from './entry-candidates.ts'

/** A class that opens a line at the left margin, or a custom property that is set. */
const STYLED_NAME = /^\.[\w-]+|(?<![\w&}-])--[\w-]+(?=\s*:)/gm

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
  const usualFirst = compareBy<string>(
    (file) => Number(isAlternativeName(file)),
    (file) => Number(!/default|light/.test(stemOf(file))),
  )
  for (const file of loads.map((load) => load.file).sort(usualFirst)) {
    const names = namesIn([file])
    if (isAlternativeName(file) && isMostlyIn(known, names)) alternatives.add(file)
    else for (const name of names) known.add(name)
  }
  return loads.filter(({ file }) => !alternatives.has(file))
}
