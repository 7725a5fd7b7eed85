import { loadOptions } from '../config/index.ts'
import { cleanSite } from '../output/clean.ts'
import { removeCache } from '../pipeline/cache-folder.ts'
import { terminalLog } from '../pipeline/log.ts'
import { shownPath } from '../pipeline/report.ts'
import { formatCount } from '../support/plural.ts'
import { commonFlags, parseCommandLine } from './flags.ts'

const usage = {
  call: 'clean',
  about: 'Removes the files that `build` wrote to the output folder, and no others. Empties the cache too.',
  flags: {
    out: { short: 'o', value: 'DIR', help: 'The output folder (default: site)' },
    config: commonFlags.config,
    quiet: commonFlags.quiet,
  },
} as const

export async function run(args: string[]): Promise<number> {
  const call = parseCommandLine(args, usage)
  if (!call) return 0
  const { out, config, quiet } = call.flags
  const { options } = await loadOptions({
    cwd: process.cwd(),
    configFile: config,
    overrides: { out },
    needsSource: false,
  })
  const { removed, kept } = await cleanSite(options.out)
  removeCache(options)

  const log = terminalLog({ quiet })
  const folder = shownPath(options.out)
  if (removed.length > 0) log.note(`Removed ${formatCount(removed.length, 'file')} from ${folder}.`)
  else log.note(`There is nothing of Sassfolio's in ${folder}. For another folder, pass --out.`)
  if (kept.length > 0) log.note(`Kept what was changed after the build: ${kept.join(', ')}.`)
  return 0
}
