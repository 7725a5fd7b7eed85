import type { Connect, ViteDevServer } from 'vite'
import { isOwnHost } from '../dev/server.ts'

/**
 * Goes ahead of Astro's own middleware, which would refuse `/sass/` under one `trailingSlash`, the live-reload
 * stream under another, and every request of a sandboxed demo. That skips Vite's check of the Host header, so the
 * check is repeated here.
 */
export function prependMiddleware(server: ViteDevServer, middleware: Connect.NextHandleFunction): void {
  const handle: Connect.NextHandleFunction = (request, response, next) =>
    isAllowed(request.headers.host, server) ? middleware(request, response, next) : next()
  server.middlewares.stack.unshift({ route: '', handle })
}

function isAllowed(header: string | undefined, server: ViteDevServer): boolean {
  const { allowedHosts = [], host } = server.config.server
  if (allowedHosts === true || isOwnHost(header, host ? String(host) : undefined)) return true
  const name = `.${header?.replace(/:\d+$/, '')}`
  return allowedHosts.some((allowed) => (allowed.startsWith('.') ? name.endsWith(allowed) : name === `.${allowed}`))
}
