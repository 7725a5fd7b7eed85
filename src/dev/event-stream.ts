import type { ServerResponse } from 'node:http'
import type { DevMessage } from './browser/messages.ts'

export interface EventStream {
  /** Keeps the response open as a stream of server-sent events. */
  join(response: ServerResponse): void
  send(message: DevMessage): void
  hasListeners(): boolean
  close(): void
}

const encode = (message: DevMessage): string => `data: ${JSON.stringify(message)}\n\n`

export function createEventStream(): EventStream {
  const listeners = new Set<ServerResponse>()
  /** What a page that joins late must still hear. */
  const lastMessages = new Map<DevMessage['type'], DevMessage>()
  return {
    join(response) {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
      response.write(`retry: 500\n\n${[...lastMessages.values()].map(encode).join('')}`)
      listeners.add(response)
      response.on('close', () => listeners.delete(response))
    },
    send(message) {
      lastMessages.set(message.type, message)
      if (listeners.size === 0) return
      const text = encode(message)
      for (const listener of listeners) {
        listener.write(text)
        // Node holds a response's bytes back until the next tick, which may be a whole rebuild away.
        listener.uncork()
      }
    },
    hasListeners: () => listeners.size > 0,
    close() {
      for (const listener of listeners) listener.end()
      listeners.clear()
    },
  }
}
