import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { CustomRecord, IndexFile } from 'pagefind'

/** Records share fragment files. Fewer files are quicker to write, and smaller ones quicker to fetch. */
const RECORDS_PER_FRAGMENT = 24

/** Pagefind's API keeps one child process for all its callers, so only the last run to end may stop it. */
let runs = 0

export async function runPagefind(records: CustomRecord[]): Promise<IndexFile[]> {
  const pagefind = await import('pagefind')
  runs++
  try {
    const maxFragments = Math.max(1, Math.ceil(records.length / RECORDS_PER_FRAGMENT))
    const { index, errors } = await pagefind.createIndex({ forceLanguage: 'en', keepIndexUrl: true, maxFragments })
    if (!index) throw new Error(errors[0])
    const added = await Promise.all(records.map((record) => index.addCustomRecord(record)))
    const built = await index.getFiles()
    await index.deleteIndex()
    const [error] = [...added, built].flatMap((response) => response.errors)
    if (error) throw new Error(error)
    return built.files
  } finally {
    if (--runs === 0) await pagefind.close()
  }
}

/** Read from disk, because the package exports neither its version nor its package.json. */
export function pagefindVersion(): string {
  const folders = createRequire(import.meta.url).resolve.paths('pagefind') ?? []
  const manifest = folders.map((folder) => path.join(folder, 'pagefind', 'package.json')).find(existsSync)
  return manifest ? JSON.parse(readFileSync(manifest, 'utf8')).version : ''
}
