import type { IncomingMessage, ServerResponse } from 'node:http'
import path from 'node:path'
import type { Bytes } from '../model/site-file.ts'
import { mediaType } from '../plan/library-assets.ts'

const TEXT_TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.map': 'application/json',
  '.xml': 'application/xml',
  '.md': 'text/plain',
  '.txt': 'text/plain',
}

export function respond(response: ServerResponse, status: number, name: string, body: Bytes): void {
  const text = TEXT_TYPES[path.posix.extname(name)]
  response.writeHead(status, {
    'content-type': text ? `${text}; charset=utf-8` : (mediaType(name) ?? 'application/octet-stream'),
    'content-length': Buffer.byteLength(body),
    'cache-control': 'no-cache',
    'x-content-type-options': 'nosniff',
  })
  response.end(body)
}

/** The path that a request asks for, from `root` on, if it is under `root`. It is only ever a key, never a file's name. */
export function requestedPath(request: IncomingMessage & { originalUrl?: string }, root: string): string | undefined {
  try {
    const [encoded = ''] = (request.originalUrl ?? request.url ?? '').split('?', 1)
    const decoded = decodeURIComponent(encoded)
    return `${decoded}/`.startsWith(root) ? decoded.slice(root.length) : undefined
  } catch {
    return undefined
  }
}
