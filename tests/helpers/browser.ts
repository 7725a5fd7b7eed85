import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import path from 'node:path'
import { chromium } from 'playwright-core'
import { afterAll, beforeEach } from 'vitest'
import { findChromium } from '../../scripts/find-chromium.mjs'
import { PATIENCE_MS } from './patience.ts'

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
}

const browsers = new Map()
const servers = []
afterAll(async () => {
  for (const browser of browsers.values()) await (await browser).close()
  for (const server of servers) server.close().closeAllConnections()
})

// A page that stays open keeps taking CPU. One that `beforeAll` opened lasts until the file ends.
let contextsOfTest = []
beforeEach(() => {
  contextsOfTest = []
  return () => Promise.all(contextsOfTest.map(close))
})

/** A route that is still fetching would reject once its context has closed. */
async function close(context) {
  await Promise.all([context, ...context.pages()].map((each) => each.unrouteAll({ behavior: 'ignoreErrors' })))
  await context.close()
}

/** Serves a folder on loopback as a plain static host does, and gives its URL. The `handlers` see each request first. */
export async function serve(folder, base = '/', ...handlers) {
  const server = createServer(async (request, response) => {
    for (const handle of handlers) handle(request, response)
    if (response.writableEnded) return
    const { pathname } = new URL(request.url, 'http://localhost')
    const name = decodeURIComponent(pathname.replace(/\/$/, '/index.html')).slice(base.length)
    const body = pathname.startsWith(base) && (await readFile(path.join(folder, name)).catch(() => undefined))
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[path.extname(name)] ?? 'application/octet-stream' })
    response.end(body || '')
  })
  servers.push(server)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return `http://127.0.0.1:${server.address().port}${base}`
}

/** Playwright's `javaScriptEnabled` can reach a sandboxed frame's process after it has parsed `<noscript>` as text. */
function browserFor({ javaScriptEnabled = true }) {
  const executablePath = findChromium()
  if (!executablePath) throw new Error('No Chromium was found. `npm test` installs one, or set CHROMIUM to its path.')
  // The headless shell is told what a desktop's browser does by itself: how near a lazy frame must be to load, and to
  // give a sandboxed frame its own process.
  const blink = `lazyLoadingFrameMarginPxUnknown=2500,scriptEnabled=${javaScriptEnabled}`
  const args = ['--disable-gpu', '--disable-quic', '--site-per-process', `--blink-settings=${blink}`]
  if (!browsers.has(javaScriptEnabled)) browsers.set(javaScriptEnabled, chromium.launch({ executablePath, args }))
  return browsers.get(javaScriptEnabled)
}

/** Opens a URL in a fresh Chromium context, and records its console errors and requests. */
export async function open(url, contextOptions = {}) {
  const browser = await browserFor(contextOptions)
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...contextOptions })
  context.setDefaultTimeout(PATIENCE_MS)
  contextsOfTest.push(context)
  const page = await context.newPage()
  const errors = []
  const requests = []
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  page.on('pageerror', (error) => errors.push(error.message))
  context.on('request', (request) => requests.push(request.url()))
  await page.goto(url)
  return { page, errors, requests }
}

/** The computed value of a property, by its CSS name. */
export function styleOf(locator, property, pseudo = null) {
  return locator.evaluate((node, args) => getComputedStyle(node, args.pseudo).getPropertyValue(args.property), {
    property,
    pseudo,
  })
}
