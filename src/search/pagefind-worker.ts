import type { CustomRecord, IndexFile } from 'pagefind'
import { ChildProcesses } from '../compiler/processes.ts'

const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads')

export interface PagefindJob {
  /** The URL of Pagefind's main module. */
  module: string
  records: CustomRecord[]
  language: string
  seconds: number
}

/** Records share fragment files. Fewer files are quicker to write, and smaller ones quicker to fetch. */
const RECORDS_PER_FRAGMENT = 24

async function run({ module, records, language, seconds }: PagefindJob): Promise<IndexFile[]> {
  const pagefind: typeof import('pagefind') = await import(/* @vite-ignore */ module)
  const processes = new ChildProcesses()

  async function buildIndex(): Promise<IndexFile[]> {
    const maxFragments = Math.max(1, Math.ceil(records.length / RECORDS_PER_FRAGMENT))
    const { index, errors } = await pagefind.createIndex({ forceLanguage: language, keepIndexUrl: true, maxFragments })
    if (!index) throw new Error(errors[0])
    const added = await Promise.all(records.map((record) => index.addCustomRecord(record)))
    const built = await index.getFiles()
    const [error] = [...added, built].flatMap((response) => response.errors)
    if (error) throw new Error(error)
    // A small Buffer is a view of a pool, all of which would be copied to the main thread.
    return built.files.map(({ path, content }) => ({ path, content: new Uint8Array(content) }))
  }

  try {
    const files = await processes.withTimeout(seconds, processes.track(buildIndex))
    if (!files) throw new Error(`It gave no index in ${seconds} s, and was stopped.`)
    return files
  } finally {
    await processes.kill()
  }
}

run(workerData).then(
  (files) => parentPort?.postMessage(files),
  (error) => parentPort?.postMessage(error instanceof Error ? error : new Error(String(error))),
)
