import { fork } from 'node:child_process'
import { rmSync } from 'node:fs'
import path from 'node:path'
import type { Reply, Request } from './messages.ts'

export interface AstroProcess {
  ask(request: Request): Promise<Reply>
  /** Ends the process and removes its folder. */
  close(): Promise<void>
}

/**
 * Runs the script in a folder that scaffold.ts wrote. Astro's build sets globals and environment variables and prints,
 * none of which may reach a script that calls Sassfolio, or the Astro site that hosts it.
 */
export function startAstro(folder: string): AstroProcess {
  const child = fork(path.join(folder, 'child.mjs'), {
    // Astro writes to a folder of its own choice unless its output is below the working directory.
    cwd: path.resolve(folder, '../../..'),
    env: { ...process.env, NODE_ENV: 'production', ASTRO_TELEMETRY_DISABLED: '1', NO_COLOR: '1' },
    execArgv: ['--enable-source-maps'],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  const waiting = new Map<number, (reply: Reply) => void>()
  let requests = 0
  let printed = ''
  child.stderr?.on('data', (text) => {
    printed = (printed + text).slice(-4000)
  })
  child.on('message', (reply: Reply) => {
    waiting.get(reply.id)?.(reply)
    waiting.delete(reply.id)
  })
  const ended = new Promise<void>((resolve) => child.on('exit', () => resolve()).on('error', () => resolve()))
  let hasEnded = false
  const lastReply = (id: number): Reply => {
    const cause = /^\w*Error\b.*/m.exec(printed)?.[0] ?? 'it gave no reason'
    return { id, failure: { message: `Astro stopped: ${cause}`, stack: printed } }
  }
  void ended.then(() => {
    hasEnded = true
    for (const [id, answer] of waiting) answer(lastReply(id))
  })
  const remove = (): void => {
    child.kill('SIGKILL')
    rmSync(folder, { recursive: true, force: true, maxRetries: 2 })
  }
  process.once('exit', remove)

  return {
    async ask(request) {
      const id = ++requests
      if (hasEnded) return lastReply(id)
      child.send({ id, ...request })
      return new Promise((answer) => waiting.set(id, answer))
    },
    async close() {
      child.kill('SIGKILL')
      await ended
      child.stderr?.destroy()
      process.off('exit', remove)
      remove()
    },
  }
}
