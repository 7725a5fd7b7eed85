import type { ServerResponse } from 'node:http'
import type { News } from './browser/news.ts'

export interface Channel {
  /** Keeps the response open as a stream of server-sent events. */
  join(response: ServerResponse): void
  send(news: News): void
  hasListeners(): boolean
  close(): void
}

const encode = (news: News): string => `data: ${JSON.stringify(news)}\n\n`

export function openChannel(): Channel {
  const listeners = new Set<ServerResponse>()
  /** What a page that joins late must still hear. */
  const standing = new Map<News['type'], News>()
  return {
    join(response) {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
      response.write(`retry: 500\n\n${[...standing.values()].map(encode).join('')}`)
      listeners.add(response)
      response.on('close', () => listeners.delete(response))
    },
    send(news) {
      standing.set(news.type, news)
      if (listeners.size === 0) return
      const text = encode(news)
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
