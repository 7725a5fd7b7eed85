import { Worker } from 'node:worker_threads'
import type { SassPackage } from './choose.ts'
import type { Job, Outcome } from './job.ts'
import type { JobRunner } from './runner.ts'
import workerScript from './worker.ts?bundle'

/** How long the thread may take beyond a compile's own limit, which it enforces itself unless it is stuck. */
const GRACE_SECONDS = 60

/**
 * A runner in a thread of its own. Sass waits on each call back into JavaScript, which should not depend on a main
 * thread that is busy with pages.
 */
export function createThreadedRunner(sass: SassPackage, folder: string, graceSeconds = GRACE_SECONDS): JobRunner {
  const worker = new Worker(workerScript, { eval: true, workerData: { sass, folder }, execArgv: [] })
  const waiting: ((reply: Outcome | Error) => void)[] = []
  let mayHaveProcess = false
  let sentFiles: Job['files'] | undefined
  const ended = new Promise<Error>((resolve) => {
    worker.on('error', resolve).on('exit', () => resolve(new Error('Its thread has ended.')))
  })
  let end: Error | undefined
  let watchdog: NodeJS.Timeout | undefined
  function fail(error: Error): void {
    end ??= error
    clearTimeout(watchdog)
    for (const answer of waiting.splice(0)) answer(end)
  }
  function abandon(): void {
    fail(new Error('Its thread does not answer.'))
    void worker.terminate()
  }
  void ended.then(fail)
  worker.on('message', (reply: Outcome | Error) => {
    waiting.shift()?.(reply)
    if (waiting.length > 0) return void watchdog?.refresh()
    clearTimeout(watchdog)
    worker.unref()
  })
  worker.unref()

  return {
    async run(job) {
      if (end) throw end
      mayHaveProcess = sass.name === 'sass-embedded'
      worker.ref()
      if (waiting.length === 0) watchdog = setTimeout(abandon, (job.seconds + graceSeconds) * 1000)
      worker.postMessage(job.files === sentFiles ? { ...job, files: undefined } : job)
      sentFiles = job.files
      const reply = await new Promise<Outcome | Error>((answer) => waiting.push(answer))
      if (reply instanceof Error) throw reply
      return reply
    },
    async close() {
      worker.removeAllListeners('message').ref()
      const deadline = setTimeout(abandon, graceSeconds * 1000)
      if (mayHaveProcess) worker.postMessage('close')
      else await worker.terminate()
      await ended
      clearTimeout(deadline)
    },
  }
}
