import type * as Sass from 'sass'
import type { WorkerReply, WorkerRequest } from '../protocol.ts'
import { Engine } from './engine.ts'

/** What a worker has, and what the scripts of `sass` and `immutable` leave in it. */
const scope = globalThis as unknown as {
  importScripts(url: string): void
  Immutable: unknown
  _cliPkgExports: { load(dependencies: object, exports: object): void }[]
}
const LONGEST_MESSAGE = 600

let engine: Engine

async function start(runtime: string, sources: string): Promise<void> {
  const response = fetch(sources, { cache: 'no-cache' })
  scope.importScripts(runtime)
  const sass = {}
  scope._cliPkgExports.pop()?.load({ immutable: scope.Immutable }, sass)
  engine = new Engine(sass as typeof Sass, await (await response).json())
}

function perform(request: WorkerRequest): unknown {
  if (request.job === 'start') return start(request.runtime, request.sources)
  return request.job === 'library' ? engine.library(request) : engine.examples(request)
}

addEventListener('message', async ({ data }: MessageEvent<WorkerRequest>) => {
  let reply: WorkerReply
  try {
    reply = { reply: await perform(data) }
  } catch (error) {
    reply = { error: (error as Error).message.slice(0, LONGEST_MESSAGE) }
  }
  postMessage(reply)
})
