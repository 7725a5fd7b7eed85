import type { CompiledSelector } from '../../model/evaluation.ts'
import { compareBy } from '../../support/compare-by.ts'
import { groupBy } from '../../support/group-by.ts'
import { paints } from './appearance.ts'
import { bareElements } from './bare-elements.ts'
import { blocksOf } from './blocks.ts'
import { arrange, type Sample, type Specimen } from './layout.ts'
import { blockSamples, MAX_SAMPLES, type SampleGroup } from './samples.ts'
import type { Sheet } from './sheet.ts'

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

function sampleGroups(own: CompiledSelector[], sheet: Sheet): SampleGroup[] {
  const blocks = blocksOf(own, new Set(own.filter(paints).flatMap(({ classes }) => classes)), sheet)
  const groups: SampleGroup[] = []
  const singles: Sample[] = []
  const partPrefixes = blocks.flatMap(({ name, parts }) => (parts.length > 0 ? `${name}-` : []))
  for (const block of blocks) {
    if (groups.length >= MAX_GROUPS) break
    const made = blockSamples(block, sheet)
    const lone = loneSample(made)
    if (!lone) groups.push(...made)
    // `.box-header-icon` means nothing outside its box.
    else if (!partPrefixes.some((prefix) => block.name.startsWith(prefix))) singles.push(lone)
  }
  return [...groups, ...bareElements(own, sheet), ...families(singles)].slice(0, MAX_GROUPS)
}

/** Markup that shows a page's selectors, for a component that has no other. */
export function specimensOf(own: CompiledSelector[], sheet: Sheet): Specimen[] {
  return sampleGroups(own, sheet).map(({ title, samples }) => arrange(title, samples.slice(0, MAX_SAMPLES)))
}
