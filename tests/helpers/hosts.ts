import { readFileSync } from 'node:fs'
import path from 'node:path'
import { repo } from './project.ts'

/** The Content-Security-Policy that the manual tells users to send. */
export const documentedPolicy = /^Content-Security-Policy: (.+)$/m.exec(
  readFileSync(path.join(repo, 'docs/deploying.md'), 'utf8'),
)[1]

// These are for the third argument of `serve`. One that ends the response keeps the file from being sent.

export const withPolicy = (policy) => (_, response) => response.setHeader('content-security-policy', policy)

/** Refuses every request without the cookie that `?login` sets, as GitLab Pages and Cloudflare Access do. */
export const withLogin = (status) => (request, response) => {
  if (request.url.endsWith('?login')) response.setHeader('set-cookie', 'session=1; Path=/; HttpOnly; SameSite=Lax')
  else if (!request.headers.cookie?.includes('session=1'))
    response.writeHead(status, { 'content-type': 'text/html' }).end('<!doctype html><html><h1>Sign in</h1>')
}
