import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { UserError } from '../../support/user-error.ts'
import type { HighlightJob, ShikiUrls } from './shiki.ts'
import workerScript from './worker.ts?bundle'

interface Thread {
  worker: Worker
  waiting: { resolve(html: string): void; reject(error: Error): void }[]
  /** The ids of the colours whose themes it has been sent. */
  known: Set<string>
}

/** Shiki is slow to compile its grammars, so all builds of a process share one thread. It never keeps the process alive. */
let running: Thread | undefined

function start(): Thread {
  const urlOf = (name: string): string => pathToFileURL(createRequire(import.meta.url).resolve(name)).href
  const workerData: ShikiUrls = {
    core: urlOf('shiki/core'),
    engine: urlOf('shiki/engine/javascript'),
    languages: urlOf('shiki/langs'),
  }
  const worker = new Worker(workerScript, { eval: true, workerData, execArgv: [] })
  const thread: Thread = { worker, waiting: [], known: new Set() }
  function fail(cause: string): void {
    if (running === thread) running = undefined
    const message = `Shiki could not highlight the site's code: ${cause}`
    const error = new UserError({
      code: 'highlight-failed',
      message,
      remedy: 'Build again, or install Sassfolio anew.',
    })
    for (const { reject } of thread.waiting.splice(0)) reject(error)
  }
  worker.on('error', ({ message }) => fail(message)).on('exit', () => fail('Its thread has ended.'))
  worker.on('message', (html: string) => {
    thread.waiting.shift()?.resolve(html)
    if (thread.waiting.length === 0) worker.unref()
  })
  return thread
}

/** Highlights on another core, while this thread reads, plans and renders. */
export function highlightInThread(job: Required<HighlightJob>): Promise<string> {
  running ??= start()
  const { worker, waiting, known } = running
  worker.ref()
  worker.postMessage(known.has(job.colorsId) ? { ...job, colors: undefined } : job)
  known.add(job.colorsId)
  return new Promise((resolve, reject) => waiting.push({ resolve, reject }))
}
