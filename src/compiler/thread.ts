import { Worker } from 'node:worker_threads'
import type { SassPackage } from './choose.ts'
import type { Job, Outcome } from './job.ts'
import type { JobRunner } from './runner.ts'
import workerScript from './worker.ts?bundle'

/**
 * A runner in a thread of its own. Sass waits on each call back into JavaScript, which should not depend on a main
 * thread that is busy with pages.
 */
export function createThreadedRunner(sass: SassPackage, folder: string): JobRunner {
  const worker = new Worker(workerScript, { eval: true, workerData: { sass, folder }, execArgv: [] })
  const waiting: ((reply: Outcome | Error) => void)[] = []
  let mayHaveProcess = false
  let sentFiles: Job['files'] | undefined
  const ended = new Promise<Error>((resolve) => {
    worker.on('error', resolve).on('exit', () => resolve(new Error('Its thread has ended.')))
  })
  let end: Error | undefined
  void ended.then((error) => {
    end = error
    for (const answer of waiting.splice(0)) answer(error)
  })
  worker.on('message', (reply: Outcome | Error) => {
    waiting.shift()?.(reply)
    if (waiting.length === 0) worker.unref()
  })
  worker.unref()

  return {
    async run(job) {
      if (end) throw end
      mayHaveProcess = sass.name === 'sass-embedded'
      worker.ref()
      worker.postMessage(job.files === sentFiles ? { ...job, files: undefined } : job)
      sentFiles = job.files
      const reply = await new Promise<Outcome | Error>((answer) => waiting.push(answer))
      if (reply instanceof Error) throw reply
      return reply
    },
    async close() {
      worker.removeAllListeners('message').ref()
      if (mayHaveProcess) worker.postMessage('close')
      else await worker.terminate()
      await ended
    },
  }
}
