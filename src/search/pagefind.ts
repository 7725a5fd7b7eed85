import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import type { IndexFile } from 'pagefind'
import type { PagefindJob } from './pagefind-worker.ts'
import workerScript from './pagefind-worker.ts?bundle'

/**
 * Runs Pagefind from a thread of its own. Its API keeps one child process for all callers in a thread, a host's own
 * search among them, and prints a stack trace for each request that was under way when that process died.
 */
export async function runPagefind(job: Omit<PagefindJob, 'module'>): Promise<IndexFile[]> {
  const { module } = installedPagefind()
  if (!module) throw new Error('The pagefind package is not installed.')
  const workerData: PagefindJob = { ...job, module }
  const worker = new Worker(workerScript, { eval: true, workerData, execArgv: [], stderr: true })
  const reply = await new Promise<IndexFile[] | Error>((resolve) => {
    worker.on('message', resolve).on('error', resolve)
    worker.on('exit', () => resolve(new Error('Its thread has ended.')))
  })
  await worker.terminate()
  if (!Array.isArray(reply)) throw reply
  return reply
}

/** Read from disk, because the package exports neither its version nor its package.json. */
export function installedPagefind(): { version: string; module?: string } {
  const folders = createRequire(import.meta.url).resolve.paths('pagefind') ?? []
  const manifest = folders.map((folder) => path.join(folder, 'pagefind', 'package.json')).find(existsSync)
  if (!manifest) return { version: '' }
  const { version, exports } = JSON.parse(readFileSync(manifest, 'utf8'))
  return { version, module: new URL(exports['.'].import, pathToFileURL(manifest)).href }
}
