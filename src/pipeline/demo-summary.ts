import type { Library } from '../model/library.ts'
import { groupBy } from '../support/group-by.ts'
import { formatCount } from '../support/plural.ts'

const MOST_PLACES = 4

/** The folder that holds all these paths, or the one path itself. */
function commonPath(paths: string[][]): string[] {
  const [first = []] = paths
  const end = first.findIndex((segment, index) => paths.some((other) => other[index] !== segment))
  return end < 0 ? first : first.slice(0, end)
}

/** How many demos were found, and where. A build says so because it publishes files that nobody named. */
export function foundDemosLine({ demos = [] }: Library): string | undefined {
  const paths = demos.flatMap(({ origin, source }) => (origin === 'found' && source ? [source.split('/')] : []))
  if (paths.length === 0) return undefined
  const common = commonPath(paths)
  const below = [...groupBy(paths, (segments) => segments[common.length] ?? '').values()]
  const groups = below.length > MOST_PLACES && common.length > 0 ? [paths] : below.sort((a, b) => b.length - a.length)
  const places = groups.map((group) => `${commonPath(group).join('/')} (${group.length})`)
  return `Found ${formatCount(paths.length, 'demo')} in ${places.join(', ')}. \`demos.from\` chooses where to look.`
}
