import { once } from 'node:events'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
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

const TEMPORARY_REMEDY = 'Free some space there, or set TMPDIR to a folder that can be written.'

export function openCompiler(options: Options): Compiler {
  const sass = chooseSass(options) ?? refuse('Neither sass nor sass-embedded is installed.')
  const { functions } = options
  const folder = temporaryFolder()
  const removeFolder = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 2 })
  process.once('exit', removeFolder)
  // Functions cannot cross to another thread.
  const host = functions
    ? import('./sass/host.ts').then(({ openHost }) => openHost(sass, folder, functions))
    : Promise.resolve(inWorker(sass, folder))
  let queue: Promise<unknown> = host.catch(() => {})
  let isClosed = false

  async function run(job: Job): Promise<Outcome> {
    if (isClosed) throw new Error('The compiler is closed.')
    try {
      return await (await host).run(job)
    } catch (error) {
      if (isClosed) throw error
      const { message } = error as Error
      const remedy = message.includes(folder) || /^E[A-Z]+:/.test(message) ? TEMPORARY_REMEDY : undefined
      return refuse(`${sass.name} ${sass.version} could not run: ${message.split('\n')[0]}`, remedy)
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
      process.off('exit', removeFolder)
      removeFolder()
    },
  }
}

function temporaryFolder(): string {
  try {
    return realpathSync(mkdtempSync(path.join(tmpdir(), 'sassfolio-sass-')))
  } catch (error) {
    return refuse(`Sass needs a temporary folder: ${(error as Error).message}`, TEMPORARY_REMEDY)
  }
}

function refuse(message: string, remedy = 'Install Sass again: `npm install --save-dev sass`.'): never {
  throw new Refusal({ code: 'sass-unavailable', message, remedy })
}

/** Sass takes a quarter of a second to load, and waits on every call back into JavaScript: neither needs the main thread. */
function inWorker(sass: SassPackage, folder: string): Host {
  const worker = new Worker(workerScript, { eval: true, workerData: { sass, folder }, execArgv: [] })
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
