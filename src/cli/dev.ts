import { existsSync } from 'node:fs'
import type { ServerResponse } from 'node:http'
import { type LiveSite, liveSite } from '../dev/live-site.ts'
import { respond } from '../dev/respond.ts'
import { startServer } from '../dev/server.ts'
import { terminalLog } from '../pipeline/log.ts'
import { commonFlags, parseCommandLine, pollFlag, usageError } from './flags.ts'
import { untilInterrupted } from './interrupt.ts'
import { optionsOf, optionsToWatch } from './project.ts'

const usage = {
  call: 'dev [src...]',
  about: 'Serves the site on this machine, and follows every edit.',
  flags: {
    port: { short: 'p', value: 'N', help: 'The port (default: the first free one from 4040)' },
    host: { value: '[ADDRESS]', help: 'Serve other machines too, on one address or on all' },
    poll: pollFlag,
    ...commonFlags,
  },
} as const

/** `--host` alone means every address. */
function withHostValue(args: string[]): string[] {
  const isValue = (next?: string): boolean => next !== undefined && !next.startsWith('-') && !existsSync(next)
  return args.map((arg, index) => (arg === '--host' && !isValue(args[index + 1]) ? '--host=0.0.0.0' : arg))
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65_536) return Number(text)
  throw usageError(`--port takes a number from 0 to 65535, not "${text}".`)
}

async function notFound(site: LiveSite, response: ServerResponse): Promise<void> {
  const files = await site.current().then(
    ({ files }) => files,
    () => [],
  )
  const page = files.find(({ path }) => path === '404.html')
  respond(response, 404, page?.path ?? '404.txt', (await page?.content()) ?? 'Not found\n')
}

export async function run(args: string[]): Promise<number> {
  const call = parseCommandLine(withHostValue(args), usage)
  if (!call) return 0
  const { port, host, poll, quiet } = call.flags
  const address = { host, port: port === undefined ? undefined : portNumber(port) }
  await optionsToWatch(call)

  const site = liveSite(() => optionsOf(call), { poll, log: terminalLog({ quiet }) })
  const server = await startServer(address, (request, response) =>
    site.middleware(request, response, () => notFound(site, response)),
  ).catch(async (error) => {
    await site.close()
    throw error
  })
  const interrupted = untilInterrupted({
    close() {
      server.close()
      return site.close()
    },
  })
  process.stderr.write(`Sassfolio is at ${server.url}\n`)
  return interrupted
}
