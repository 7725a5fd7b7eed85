import { type HighlightJob, loadShiki } from './shiki.ts'

const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads')

const loading = loadShiki(workerData)
let queue: Promise<unknown> = loading

/** Replies come in the order of the jobs. A rejection ends the thread, which its owner reports. */
parentPort?.on('message', (job: HighlightJob) => {
  queue = queue.then(async () => parentPort.postMessage(await (await loading)(job)))
})
