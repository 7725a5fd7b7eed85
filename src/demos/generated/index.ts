import type { CompiledSelector } from '../../model/evaluation.ts'
import { compareBy } from '../../plan/outline/order.ts'
import { groupBy } from '../../support/group-by.ts'
import { bareElements } from './bare-elements.ts'
import { blocksOf } from './blocks.ts'
import { arrange, type Sample } from './layout.ts'
import { groundClasses } from './look.ts'
import { blockSamples, MOST_SAMPLES, type SampleGroup } from './samples.ts'

import { Sheet } from './sheet.ts'

export interface Specimen {
  title: string
  html: string
}

const MOST_GROUPS = 6

/** The sample of a class that has neither variants nor parts. */
function loneSample([group, ...others]: SampleGroup[]): Sample | undefined {
  const [sample, ...siblings] = group?.samples ?? []
  const isPlain = sample?.label === group?.title && !sample?.markup.children?.some((child) => typeof child !== 'string')
  return others.length + siblings.length === 0 && isPlain ? sample : undefined
}

/** Lone classes go together by the start of their names, as `.text-*`, and those without kin in one last group. */
function families(samples: Sample[]): SampleGroup[] {
  const familyOf = ({ label }: Sample): string => label.replace(/(?<=[^-]-+)[^-]+$|\d+$/, '*')
  const byFamily = groupBy(samples, familyOf)
  const titled = groupBy(samples, (sample) => (byFamily.get(familyOf(sample))?.length === 1 ? '' : familyOf(sample)))
  return [...titled].sort(compareBy(([title]) => Number(!title))).map(([title, members]) => ({
    title: title || (members.length > 3 ? 'Other classes' : members.map(({ label }) => label).join(', ')),
    samples: title.endsWith('-*') ? members : members.sort(compareBy(({ label }) => label)),
  }))
}

function sampleGroups(own: CompiledSelector[], sheet: Sheet, grounds: () => string[]): SampleGroup[] {
  const blocks = blocksOf(own, sheet)
  const groups: SampleGroup[] = []
  const loners: Sample[] = []
  const wholes = blocks.flatMap(({ name, parts }) => (parts.length > 0 ? `${name}-` : []))
  for (const block of blocks) {
    if (groups.length >= MOST_GROUPS) break
    const made = blockSamples(block, sheet, grounds)
    const lone = loneSample(made)
    if (!lone) groups.push(...made)
    // `.card-header-icon` means nothing outside its card.
    else if (!wholes.some((prefix) => block.name.startsWith(prefix))) loners.push(lone)
  }
  return [...groups, ...bareElements(own, sheet), ...families(loners)].slice(0, MOST_GROUPS)
}

/** Indexes a library's selectors, and gives a function from those of one component to markup that shows it. */
export function specimensFrom(all: CompiledSelector[]): (own: CompiledSelector[]) => Specimen[] {
  const sheet = new Sheet(all)
  let found: string[] | undefined
  const grounds = (): string[] => {
    found ??= groundClasses(sheet)
    return found
  }
  return (own) =>
    sampleGroups(own, sheet, grounds).map(({ title, samples }) => ({
      title,
      html: arrange(samples.slice(0, MOST_SAMPLES)),
    }))
}
