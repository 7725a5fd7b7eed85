import { randomUUID } from 'node:crypto'
import type { Plugin } from 'vite'
import type { EmbedRequest } from '../theme/embed.ts'

const MODULE = 'virtual:sassfolio/embed'
const ON_DEMAND = "Sassfolio's components need a page that is prerendered. Add `export const prerender = true` to it."
const IN_WORKERD =
  "Sassfolio's components need a page that is prerendered in Node, but Cloudflare's adapter runs this one in workerd. " +
  "Write `cloudflare({ prerenderEnvironment: 'node' })` in the Astro config, and keep the page prerendered."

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
          if (shared) return shared(request)
          const isWorkerd = globalThis.navigator?.userAgent === 'Cloudflare-Workers'
          throw new Error(isWorkerd ? ${JSON.stringify(IN_WORKERD)} : ${JSON.stringify(ON_DEMAND)})
        }`
      },
    },
    close: () => void Reflect.deleteProperty(globalThis, Symbol.for(key)),
  }
}
