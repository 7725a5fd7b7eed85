import type { Job } from './job.ts'
import { createJobRunner } from './runner.ts'

const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads')
const { rm } = process.getBuiltinModule('node:fs/promises')
const runner = createJobRunner(workerData.sass, workerData.folder)

/** A job comes without its files where they are those of the job before. */
let files: Job['files'] = {}

parentPort?.on('message', async (message: (Omit<Job, 'files'> & Partial<Job>) | 'close') => {
  if (message !== 'close') {
    files = message.files ?? files
    return parentPort.postMessage(await runner.run({ ...message, files }).catch((error) => error))
  }
  await runner.close()
  // Spares the main thread hundreds of removals. It removes whatever is left.
  await rm(workerData.folder, { recursive: true, force: true }).catch(() => {})
  process.exit()
})
