import type { IncomingMessage, ServerResponse } from 'node:http'
import type { LoadedOptions } from '../config/index.ts'
import type { Site } from '../model/site.ts'
import type { SiteFile } from '../model/site-file.ts'
import { type Log, terminalLog } from '../pipeline/log.ts'
import { diagnosticOf, formatDiagnostic } from '../pipeline/report.ts'
import { encodeUrl } from '../support/urls.ts'
import { UserError } from '../support/user-error.ts'
import { EVENTS_PATH } from './browser/messages.ts'
import { devClient, waitingPage } from './client.ts'
import { createEventStream } from './event-stream.ts'
import { Publisher } from './publisher.ts'
import { requestedPath, respond } from './respond.ts'
import { watchProject } from './watch-project.ts'

export interface LiveSite {
  /** Serves the site's files, and calls `next` for every other request. */
  middleware(request: IncomingMessage, response: ServerResponse, next: () => void): void
  /** The site once every change that was noticed is built. Throws while there has never been one. */
  current(): Promise<{ site: Site; files: SiteFile[] }>
  close(): Promise<void>
}

export interface LiveSettings {
  /** The absolute URL path of the site, with a final slash. Without it, links are relative and the site is at `/`. */
  root?: string
  poll?: boolean
  log?: Log
}

/** A site that follows its source. `load` gives the options, and is called again when a config file changes. */
export function liveSite(load: () => Promise<LoadedOptions>, settings: LiveSettings = {}): LiveSite {
  const { root = '/', poll, log = terminalLog() } = settings
  const events = createEventStream()
  const publisher = new Publisher(events, log, settings.root)
  const watcher = watchProject(load, publisher, poll)

  async function find(path: string): Promise<SiteFile | undefined> {
    if (!publisher.snapshot) await watcher.settled()
    if (publisher.snapshot) return (await publisher.snapshot.find(path)) ?? publisher.previousAssets.get(path)
    const client = devClient()
    if (path.endsWith('.html')) return { path, content: () => waitingPage(client, root) }
    return client.files.find((file) => file.path === path)
  }

  async function serve(request: IncomingMessage, response: ServerResponse, next: () => void): Promise<void> {
    const path = requestedPath(request, root)
    if (path === undefined || !['GET', 'HEAD'].includes(request.method ?? '')) return next()
    if (path === EVENTS_PATH) return events.join(response)
    const file = await find(path.replace(/(^|\/)$/, '$1index.html'))
    if (file) return respond(response, 200, file.path, await file.content())
    if (!publisher.snapshot?.files.has(`${path}/index.html`)) return next()
    response.writeHead(302, { location: encodeUrl(`${root}${path}/`) }).end()
  }

  return {
    middleware(request, response, next) {
      serve(request, response, next).catch((error) => {
        const diagnostic = diagnosticOf(error)
        publisher.onFailure(diagnostic)
        if (response.headersSent) return
        if (!request.headers.accept?.includes('text/html'))
          return respond(response, 500, 'error.txt', formatDiagnostic(diagnostic))
        respond(response, 500, 'error.html', waitingPage(devClient({ snapshot: publisher.snapshot?.id }), root))
      })
    },
    async current() {
      await watcher.settled()
      const { snapshot } = publisher
      if (!snapshot) throw new UserError({ code: 'no-site', message: 'The site cannot be built: see the error above.' })
      return { site: snapshot.site, files: [...snapshot.files.values()] }
    },
    close() {
      events.close()
      return watcher.close()
    },
  }
}
