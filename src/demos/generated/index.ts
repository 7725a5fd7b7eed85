import type { CompiledSelector } from '../../model/evaluation.ts'
import { compareBy } from '../../support/compare-by.ts'
import { groupBy } from '../../support/group-by.ts'
import { memoize } from '../../support/memoize.ts'
import { backgroundClasses } from './appearance.ts'
import { bareElements } from './bare-elements.ts'
import { blocksOf } from './blocks.ts'
import { arrange, type Sample } from './layout.ts'
import { blockSamples, MAX_SAMPLES, type SampleGroup } from './samples.ts'
import { Sheet } from './sheet.ts'

export interface Specimen {
  title: string
  html: string
}

const MAX_GROUPS = 6

/** The sample of a class that has neither variants nor parts. */
function loneSample([group, ...others]: SampleGroup[]): Sample | undefined {
  const [sample, ...siblings] = group?.samples ?? []
  const isPlain = sample?.label === group?.title && !sample?.markup.children?.some((child) => typeof child !== 'string')
  return others.length + siblings.length === 0 && isPlain ? sample : undefined
}

/** Lone classes go together by the start of their names, as `.text-*`, and those without siblings in one last group. */
function families(samples: Sample[]): SampleGroup[] {
  const familyOf = ({ label }: Sample): string => label.replace(/(?<=[^-]-+)[^-]+$|\d+$/, '*')
  const byFamily = groupBy(samples, familyOf)
  const titled = groupBy(samples, (sample) => (byFamily.get(familyOf(sample))?.length === 1 ? '' : familyOf(sample)))
  return [...titled].sort(compareBy(([title]) => Number(!title))).map(([title, members]) => ({
    title: title || (members.length > 3 ? 'Other classes' : members.map(({ label }) => label).join(', ')),
    samples: title.endsWith('-*') ? members : members.sort(compareBy(({ label }) => label)),
  }))
}

function sampleGroups(own: CompiledSelector[], sheet: Sheet, backgrounds: () => string[]): SampleGroup[] {
  const blocks = blocksOf(own, sheet)
  const groups: SampleGroup[] = []
  const singles: Sample[] = []
  const partPrefixes = blocks.flatMap(({ name, parts }) => (parts.length > 0 ? `${name}-` : []))
  for (const block of blocks) {
    if (groups.length >= MAX_GROUPS) break
    const made = blockSamples(block, sheet, backgrounds)
    const lone = loneSample(made)
    if (!lone) groups.push(...made)
    // `.card-header-icon` means nothing outside its card.
    else if (!partPrefixes.some((prefix) => block.name.startsWith(prefix))) singles.push(lone)
  }
  return [...groups, ...bareElements(own, sheet), ...families(singles)].slice(0, MAX_GROUPS)
}

type SpecimensOf = (own: CompiledSelector[]) => Specimen[]

/** The dev server plans again with the same selectors when only a comment or Markdown has changed. */
const generators = new WeakMap<CompiledSelector[], SpecimensOf>()

function createGenerator(all: CompiledSelector[]): SpecimensOf {
  const sheet = new Sheet(all)
  const backgrounds = memoize(backgroundClasses)
  const byFiles = new Map<string, Specimen[]>()
  return (own) => {
    const files = [...new Set(own.map(({ file }) => file))].join('\n')
    const specimens =
      byFiles.get(files) ??
      sampleGroups(own, sheet, () => backgrounds(sheet)).map(({ title, samples }) => ({
        title,
        html: arrange(samples.slice(0, MAX_SAMPLES)),
      }))
    byFiles.set(files, specimens)
    return specimens
  }
}

/** Indexes a library's selectors, and gives a function from all those of a component's files to markup that shows it. */
export function specimensFrom(all: CompiledSelector[]): SpecimensOf {
  const generator = generators.get(all) ?? createGenerator(all)
  generators.set(all, generator)
  return generator
}
