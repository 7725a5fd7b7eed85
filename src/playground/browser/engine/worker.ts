import * as sass from 'sass'
import type { WorkerReply, WorkerRequest } from '../protocol.ts'
import { Engine } from './engine.ts'

// Sass is bundled into this script when the package is built, so every site runs the version that the tests ran.

const MAX_MESSAGE_LENGTH = 600

let engine: Engine

async function start(sources: string): Promise<void> {
  const response = await fetch(sources, { cache: 'no-cache' })
  engine = new Engine(sass, await response.json())
}

function perform(request: WorkerRequest): unknown {
  if (request.job === 'start') return start(request.sources)
  return request.job === 'library' ? engine.library(request) : engine.examples(request)
}

addEventListener('message', async ({ data }: MessageEvent<WorkerRequest>) => {
  let reply: WorkerReply
  try {
    reply = { reply: await perform(data) }
  } catch (error) {
    reply = { error: (error as Error).message.slice(0, MAX_MESSAGE_LENGTH) }
  }
  postMessage(reply)
})
