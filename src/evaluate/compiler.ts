import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { Refusal } from '../model/diagnostic.ts'
import type { Options } from '../model/options.ts'
import { chooseSass } from './sass/choose.ts'
import type { Host, SassPackage } from './sass/host.ts'
import type { Job, Outcome } from './sass/job.ts'
import workerScript from './sass/worker.ts?bundle'

/** One long-lived Sass. Jobs take turns, so that each has the whole of its time limit. */
export interface Compiler extends Host {
  /** `sass-embedded 1.109.0` */
  name: string
}

export function openCompiler(options: Options): Compiler {
  const sass = chooseSass(options) ?? refuse('Neither sass nor sass-embedded is installed.')
  const { functions } = options
  // Functions cannot cross to another thread.
  const opening = functions ? import('./sass/host.ts').then(({ openHost }) => openHost(sass, functions)) : inWorker(sass)
  const host = Promise.resolve(opening)
  let queue: Promise<unknown> = host.catch(() => {})
  let isClosed = false

  async function run(job: Job): Promise<Outcome> {
    if (isClosed) throw new Error('The compiler is closed.')
    try {
      return await (await host).run(job)
    } catch (error) {
      if (isClosed) throw error
      return refuse(`${sass.name} ${sass.version} could not run: ${(error as Error).message.split('\n')[0]}`)
    }
  }

  return {
    name: `${sass.name} ${sass.version}`,
    run(job) {
      const outcome = queue.then(() => run(job))
      queue = outcome.catch(() => {})
      return outcome
    },
    async close() {
      isClosed = true
      await (await host.catch(() => undefined))?.close()
    },
  }
}

function refuse(message: string): never {
  throw new Refusal({ code: 'sass-unavailable', message, remedy: 'Install Sass again: `npm install --save-dev sass`.' })
}

/** Sass takes a quarter of a second to load and waits on its importer, so both happen beside the main thread. */
function inWorker(sass: SassPackage): Host {
  const worker = new Worker(workerScript, { eval: true, workerData: sass, execArgv: [] })
  const ended = new Promise<Error>((resolve) => {
    worker.on('error', resolve).on('exit', () => resolve(new Error('Its thread has ended.')))
  })
  let mayHaveProcess = false
  worker.unref()
  return {
    async run(job) {
      mayHaveProcess = sass.name === 'sass-embedded'
      worker.ref()
      worker.postMessage(job)
      const reply = await Promise.race([once(worker, 'message'), ended]).finally(() => worker.unref())
      if (reply instanceof Error) throw reply
      return reply[0]
    },
    async close() {
      worker.ref()
      if (mayHaveProcess) worker.postMessage('close')
      else await worker.terminate()
      await ended
    },
  }
}
