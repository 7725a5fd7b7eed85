import { randomUUID } from 'node:crypto'
import type { Plugin } from 'vite'
import type { EmbedRequest } from '../theme/embed.ts'

const MODULE = 'virtual:sassfolio/embed'
const ON_DEMAND = "Sassfolio's components need a page that is prerendered. Add `export const prerender = true` to it."

/**
 * Lets the components in embed/ call `render`. Vite runs a page's modules apart from the integration's, and all that
 * they share is the process, so `render` is kept on `globalThis`, under a key that only this site knows.
 */
export function embedBridge(render: (request: EmbedRequest) => Promise<string>): { plugin: Plugin; close(): void } {
  const key = `sassfolio:${randomUUID()}`
  return {
    plugin: {
      name: 'sassfolio:embed',
      resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
      load(id) {
        if (id !== `\0${MODULE}`) return
        Reflect.set(globalThis, Symbol.for(key), render)
        return `export function render(request) {
          const shared = globalThis[Symbol.for(${JSON.stringify(key)})]
          if (!shared) throw new Error(${JSON.stringify(ON_DEMAND)})
          return shared(request)
        }`
      },
    },
    close: () => void Reflect.deleteProperty(globalThis, Symbol.for(key)),
  }
}
