import { checkVersion, lowestVersion } from '../../diff/bump.ts'
import { IMPACTS } from '../../diff/fold.ts'
import type { AffectedUse, Change, Diff, Impact } from '../../model/diff.ts'
import { formatCount } from '../../support/plural.ts'

export const HEADINGS: Record<Impact, string> = {
  breaking: 'Breaking changes',
  visible: 'Visible changes',
  compatible: 'Compatible changes',
}

export const KINDS: Record<Change['kind'], string> = {
  module: 'Modules',
  variable: 'Variables',
  entry: 'Map keys',
  mixin: 'Mixins',
  function: 'Functions',
  placeholder: 'Placeholders',
  class: 'Classes',
  property: 'Custom properties',
}

function sideName({ name, version }: Diff['from']): string {
  return version && !name.includes(version) ? `${name} (${version})` : name
}

export function summaryLine({ from, to, changes, bump, versionCheck }: Diff): string {
  const sides = `from ${sideName(from)} to ${sideName(to)}`
  if (changes.length === 0) return `No changes ${sides}.`
  const counts = IMPACTS.map((impact) => `${changes.filter((change) => change.impact === impact).length} ${impact}`)
  const isBumped = from.version && to.version && checkVersion(from.version, to.version, bump)?.passes
  const lowest = !isBumped && from.version && lowestVersion(from.version, bump)
  const verdict = versionCheck?.passes ? ` ${versionCheck.message}` : ''
  return `${formatCount(changes.length, 'change')} ${sides}: ${counts.join(', ')}. They need a ${bump} bump${lowest ? `, to ${lowest}` : ''}.${verdict}`
}

export function usageLine(uses: AffectedUse[]): string {
  if (uses.length === 0) return 'Nothing was found in your Sass that the upgrade breaks.'
  const errors = uses.filter(({ effect }) => effect === 'error').length
  return `In your Sass, ${formatCount(errors, 'place')} will not compile, and ${uses.length - errors} will compile but stop working.`
}

/** `a, b and 3 more` */
export function someOf(labels: string[], most: number): string {
  const more = labels.length - most
  return more > 0 ? `${labels.slice(0, most).join(', ')} and ${more} more` : labels.join(', ')
}
