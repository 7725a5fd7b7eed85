import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { onTestFinished, vi } from 'vitest'
import { PATIENCE_MS } from '../helpers/patience.ts'
import { env } from './install.ts'

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Runs a server on loopback until the test ends, and gives its origin. `command` gives the call for a port. */
export async function startServer(command, cwd) {
  const port = await freePort()
  const [program, ...args] = command(port)
  const child = spawn(program, args, { cwd, env })
  let printed = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text))
  const ended = once(child, 'exit')
  onTestFinished(async () => {
    child.kill()
    await ended
  })

  const origin = `http://127.0.0.1:${port}`
  const answer = () => fetch(origin).catch(() => Promise.reject(new Error(`${program} does not answer:\n${printed}`)))
  await vi.waitFor(answer, { timeout: PATIENCE_MS, interval: 100 })
  return origin
}
