import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { type AddressInfo, isIP, isIPv6 } from 'node:net'
import { hostname } from 'node:os'
import { UserError } from '../support/user-error.ts'
import { respond } from './respond.ts'

const FIRST_PORT = 4040
const PORTS_TRIED = 100
const LOOPBACK = '127.0.0.1'

export interface Address {
  /** Without one, the first free port. */
  port?: number
  /** Without one, loopback. */
  host?: string
}

/**
 * A page of another site can reach this server under a name of its own that it points at this machine, and read the
 * source. So the only names taken are those that nobody else can point anywhere, and the one that the user gave.
 */
export function isOwnHost(header: string | undefined, host: string | undefined): boolean {
  const name = /^(?:\[([\da-f:.]+)\]|([^:]+))(?::\d+)?$/
    .exec(header?.toLowerCase() ?? '')
    ?.slice(1)
    .join('')
  if (!name) return false
  if (name === 'localhost' || name.endsWith('.localhost') || name === LOOPBACK || name === '::1') return true
  if (host === undefined) return false
  return isIP(name) !== 0 || [host, hostname(), `${hostname()}.local`].some((own) => own.toLowerCase() === name)
}

function cannotListen(error: NodeJS.ErrnoException, port: number, host: string): UserError {
  if (error.code === 'EADDRINUSE') {
    return new UserError({
      code: 'port-in-use',
      message: `Port ${port} is in use.`,
      remedy: 'Name another with --port, or none to take a free one.',
    })
  }
  const message = `The server cannot listen on ${host}, port ${port} (${error.code}).`
  return new UserError({ code: 'cannot-listen', message, remedy: 'Check --host and --port.' }, 2)
}

async function listen(server: Server, { port, host = LOOPBACK }: Address): Promise<void> {
  for (let tried = port ?? FIRST_PORT; ; tried++) {
    try {
      await once(server.listen(tried, host), 'listening')
      return
    } catch (thrown) {
      const error = thrown as NodeJS.ErrnoException
      const mayGoOn = port === undefined && error.code === 'EADDRINUSE' && tried < FIRST_PORT + PORTS_TRIED
      if (!mayGoOn) throw cannotListen(error, tried, host)
    }
  }
}

export async function startServer(
  address: Address,
  handle: (request: IncomingMessage, response: ServerResponse) => void,
): Promise<{ url: string; close(): void }> {
  const server = createServer((request, response) => {
    if (isOwnHost(request.headers.host, address.host)) handle(request, response)
    else respond(response, 403, 'error.txt', 'This server answers only to its own address. See --host.\n')
  })
  await listen(server, address)
  const { address: bound, port } = server.address() as AddressInfo
  const host = ['0.0.0.0', '::'].includes(bound) ? 'localhost' : (address.host ?? bound)
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`,
    close: () => server.close().closeAllConnections(),
  }
}
