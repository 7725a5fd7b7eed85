import { build } from '../api/build.ts'
import { checkOutputFolder } from '../output/folder.ts'
import { terminalLog } from '../pipeline/log.ts'
import { commonFlags, parseCommandLine, pollFlag, usageError } from './flags.ts'
import { untilInterrupted } from './interrupt.ts'
import { optionsOf, optionsToWatch, requestOf, terminalFor } from './project.ts'

const usage = {
  call: 'build [src...]',
  about: 'Writes the site.',
  flags: {
    out: { short: 'o', value: 'DIR', help: 'The folder to write (default: site)' },
    site: { value: 'URL', help: 'Where the site will be served, for canonical links and a sitemap' },
    since: {
      value: 'REF',
      help: 'Add a page of the changes since a git ref, npm:name@version, folder or library.json',
    },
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
  const { out, dest, site, since, force, watch, poll, parse, theme, quiet } = call.flags
  if (out && dest) throw usageError('--out and --dest are one option.', 'Give one of them.')
  if (poll && !watch) throw usageError('--poll has no use without --watch.', 'Add --watch.')
  if (theme) terminalLog({ quiet }).note('--theme is ignored: Sassfolio has one theme, which the config can restyle.')
  if (parse) return (await import('./data.ts')).printData(call, 'sassdoc')

  const overrides = { out: out ?? dest, site, changes: since }
  if (watch) {
    const { watchFolder } = await import('../dev/watch-folder.ts')
    checkOutputFolder(await optionsToWatch(call, overrides))
    return untilInterrupted(watchFolder(() => optionsOf(call, overrides), { force, poll, log: terminalLog({ quiet }) }))
  }

  const { ok } = await build({ ...requestOf(call, overrides), force }, terminalFor(call))
  return ok ? 0 : 1
}
