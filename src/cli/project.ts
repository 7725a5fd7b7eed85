import { type Config, type LoadedOptions, loadOptions } from '../config/index.ts'
import type { Options } from '../model/options.ts'
import { type Log, terminalLog } from '../pipeline/log.ts'
import { exitStatus } from '../pipeline/report.ts'
import { UserError } from '../support/user-error.ts'
import type { Call, commonFlags } from './flags.ts'
import { exitOnInterrupt } from './interrupt.ts'

type CommonCall = Call<typeof commonFlags>

/** The options that a call asks for. `overrides` are the command's own flags. */
export function optionsOf({ src, flags }: CommonCall, overrides: Config = {}): Promise<LoadedOptions> {
  return loadOptions({
    cwd: process.cwd(),
    configFile: flags.config,
    overrides: {
      src,
      entry: flags.entry,
      loadPaths: flags['load-path'],
      content: flags.content,
      access: flags.private ? ['public', 'private'] : undefined,
      strict: flags.strict,
      cache: flags['no-cache'] ? false : undefined,
      ...overrides,
    },
  })
}

/** Loads the options for a command that runs once, and prints what there is to say of the config. */
export async function openProject(call: CommonCall, overrides?: Config): Promise<{ options: Options; log: Log }> {
  const { options, diagnostics } = await optionsOf(call, overrides)
  const log = terminalLog({ quiet: call.flags.quiet, strict: options.strict })
  log.diagnostics(diagnostics)
  if (exitStatus(diagnostics, options.strict) !== 0) {
    throw new UserError({ code: 'strict', message: 'The config has warnings, and `strict` is on.' })
  }
  exitOnInterrupt()
  return { options, log }
}

/** For a command that keeps running: a wrong call ends it now, whereas what goes wrong later is only reported. */
export async function optionsToWatch(call: CommonCall, overrides?: Config): Promise<Options> {
  const [{ options }, { findFiles }] = await Promise.all([optionsOf(call, overrides), import('../read/find-files.ts')])
  findFiles(options)
  return options
}
