import { checkOutputFolder } from '../output/folder.ts'
import { unchangedBuild } from '../pipeline/fingerprint.ts'
import { terminalLog } from '../pipeline/log.ts'
import { duration, shownPath } from '../pipeline/report.ts'
import { printSummary, statusOf } from '../pipeline/summary.ts'
import { commonFlags, parseCommandLine, pollFlag, usageError } from './flags.ts'
import { untilInterrupted } from './interrupt.ts'
import { openProject, optionsOf, optionsToWatch } from './project.ts'

const usage = {
  call: 'build [src...]',
  about: 'Writes the site.',
  flags: {
    out: { short: 'o', value: 'DIR', help: 'The folder to write (default: site)' },
    site: { value: 'URL', help: 'Where the site will be served, for canonical links and a sitemap' },
    force: { help: 'Overwrite files that Sassfolio did not write' },
    watch: { short: 'w', help: 'Build again after every change' },
    poll: pollFlag,
    ...commonFlags,
    dest: { short: 'd', value: 'DIR', help: "SassDoc's name for --out" },
    parse: { short: 'p', help: "SassDoc's name for `data --format sassdoc`" },
    theme: { short: 't', value: 'NAME', hidden: true, help: "SassDoc's; ignored" },
    verbose: { short: 'v', hidden: true, help: "SassDoc's; without effect" },
    debug: { hidden: true, help: "SassDoc's; without effect" },
    'no-update-notifier': { hidden: true, help: "SassDoc's; without effect" },
  },
} as const

export async function run(args: string[]): Promise<number> {
  const call = parseCommandLine(args, usage)
  if (!call) return 0
  const { out, dest, site, force, watch, poll, parse, theme, quiet } = call.flags
  if (out && dest) throw usageError('--out and --dest are one option.', 'Give one of them.')
  if (poll && !watch) throw usageError('--poll has no use without --watch.', 'Add --watch.')
  if (theme) terminalLog({ quiet }).note('--theme is ignored: Sassfolio has one theme, which the config can restyle.')
  if (parse) return (await import('./data.ts')).printData(call, 'sassdoc')

  const overrides = { out: out ?? dest, site }
  if (watch) {
    const { watchFolder } = await import('../dev/watch-folder.ts')
    checkOutputFolder(await optionsToWatch(call, overrides))
    return untilInterrupted(watchFolder(() => optionsOf(call, overrides), { force, poll, log: terminalLog({ quiet }) }))
  }

  const { options, log } = await openProject(call, overrides)
  checkOutputFolder(options)
  const unchanged = unchangedBuild(options)
  const { summary, outcome } = unchanged
    ? { summary: unchanged, outcome: `Nothing changed; ${shownPath(options.out)} is up to date` }
    : await (await import('../pipeline/build-folder.ts')).buildFolder(options, { force, log })
  printSummary(summary, options.strict, log)
  log.note(`${outcome} (${duration(performance.now())})`)
  return statusOf(summary, options.strict)
}
