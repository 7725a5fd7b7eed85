import { existsSync } from 'node:fs'
import path from 'node:path'
import type { Options } from '../model/options.ts'
import { writeSite } from '../output/index.ts'
import { formatCount } from '../support/plural.ts'
import type { BuiltSite } from './build.ts'
import type { Log } from './log.ts'
import { countOf, shownPath } from './report.ts'

/** Whether the site lacks something that the source has. A check rule that was raised to an error takes nothing away. */
function isBroken({ summary }: BuiltSite): boolean {
  return (
    countOf(
      summary.diagnostics.filter(({ code }) => code !== 'broken-example'),
      'error',
    ) > 0
  )
}

/**
 * Writes the site to its folder and says what was done. A site with errors is written only where there is none yet:
 * it is better than nothing, and worse than the one before.
 */
export async function publish(
  built: BuiltSite,
  options: Options,
  { force, log }: { force?: boolean; log: Log },
): Promise<{ whole: boolean; outcome: string }> {
  const folder = shownPath(options.out)
  const broken = isBroken(built)
  if (broken && existsSync(path.join(options.out, 'index.html'))) {
    return { whole: false, outcome: `Left the site in ${folder} as it was, because of the errors` }
  }
  log.progress('Writing')
  const { written, removed, kept, unchanged } = await writeSite(built.files, options, { force })
  if (kept.length > 0) log.note(`No longer part of the site, but kept because they were edited: ${kept.join(', ')}`)
  const changes = Object.entries({ written: written.length, removed: removed.length, unchanged })
    .filter(([, count]) => count > 0)
    .map(([what, count], index) => `${index === 0 ? formatCount(count, 'file') : count} ${what}`)
  const pages = formatCount(built.site.pages.length, 'page')
  return {
    whole: !broken,
    outcome: `Built ${pages} in ${folder}${broken ? ', without what could not be read' : ''}: ${changes.join(', ')}`,
  }
}
