import { checkVersion, lowestVersion } from '../../diff/bump.ts'
import { IMPACTS } from '../../diff/fold.ts'
import type { Diagnostic } from '../../model/diagnostic.ts'
import type { AffectedUse, Diff } from '../../model/diff.ts'
import { formatCount } from '../../support/plural.ts'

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

export function diagnosticOfUse({ effect, message, file, line, column, frame }: AffectedUse): Diagnostic {
  const [severity, code] = effect === 'error' ? (['error', 'breaks'] as const) : (['warning', 'no-effect'] as const)
  return { code, severity, message, file, line, column, frame }
}
