import type { OpenLog } from '../api/project.ts'
import { configRequest } from '../api/request.ts'
import type { ProjectOptions } from '../api/types.ts'
import { type Config, type LoadedOptions, loadOptions } from '../config/index.ts'
import type { Options } from '../model/options.ts'
import { terminalLog } from '../pipeline/log.ts'
import { type Call, type commonFlags, usageError } from './flags.ts'
import { exitOnInterrupt } from './interrupt.ts'
import { STDIN, stdinSource } from './stdin.ts'

type CommonCall = Call<typeof commonFlags>

/** A call as the options of the Node API. `overrides` are the command's own flags. */
export function requestOf({ src, flags }: CommonCall, overrides: Config = {}): ProjectOptions {
  return {
    configFile: flags.config,
    src,
    entry: flags.entry,
    loadPaths: flags['load-path'],
    content: flags.content,
    access: flags.private ? ['public', 'private'] : undefined,
    strict: flags.strict,
    cache: flags['no-cache'] ? false : undefined,
    ...(src.includes(STDIN) && stdinSource(src, flags['load-path'])),
    ...overrides,
  }
}

export function optionsOf(call: CommonCall, overrides?: Config): Promise<LoadedOptions> {
  return loadOptions(configRequest(requestOf(call, overrides)))
}

/** Gives the terminal to a command that runs once: for its messages, and for Ctrl+C. */
export function terminalFor({ flags }: CommonCall): OpenLog {
  exitOnInterrupt()
  return ({ strict }) => terminalLog({ quiet: flags.quiet, strict })
}

/** For a command that keeps running: a wrong call ends it now, whereas what goes wrong later is only reported. */
export async function optionsToWatch(call: CommonCall, overrides?: Config): Promise<Options> {
  if (call.src.includes(STDIN)) throw usageError('Standard input cannot be watched.', 'Name the file or its folder.')
  const [{ options }, { findFiles }] = await Promise.all([optionsOf(call, overrides), import('../read/find-files.ts')])
  findFiles(options)
  return options
}
