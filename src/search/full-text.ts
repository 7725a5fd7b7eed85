import type { CustomRecord } from 'pagefind'
import type { Cache } from '../model/cache.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { SearchDocument } from '../model/search.ts'
import type { SiteFile } from '../model/site-file.ts'
import { contentHash } from '../support/hash.ts'
import { FULL_TEXT_FOLDER } from './browser/prose.ts'
import { pagefindVersion, runPagefind } from './pagefind.ts'

/** Pagefind also writes its own dialogs, a worker and a fallback for other languages, which our dialog never loads. */
const NEEDED = /^(?:pagefind\.js|pagefind-entry\.json|wasm\.en\.pagefind)$|\.pf_\w+$/

type StoredFile = { path: string; base64: string }

/** The index of the prose. Where Pagefind cannot run there is none, and `warn` is told why. */
export async function fullTextFiles(
  documents: SearchDocument[],
  cache: Cache,
  warn?: (diagnostic: Diagnostic) => void,
): Promise<SiteFile[]> {
  const records = documents.flatMap(recordsOf)
  const key = `full-text:${contentHash(pagefindVersion(), JSON.stringify(records))}`
  let files = cache.get<StoredFile[]>(key)
  if (!files) {
    try {
      files = await indexFiles(records)
    } catch (error) {
      warn?.(noFullText(error))
      return []
    }
    cache.set(key, files)
  }
  return files.map(({ path, base64 }) => ({
    path: `${FULL_TEXT_FOLDER}/${path}`,
    content: () => Buffer.from(base64, 'base64'),
  }))
}

/** A record for each part, so that all the words of a query are found in the place where its hit lands. */
function recordsOf({ url, title, parts }: SearchDocument): CustomRecord[] {
  return parts
    .filter((part) => part.kind === 'heading' || part.text.trim())
    .map((part) => ({
      url: part.id ? `${url}#${part.id}` : url,
      language: 'en',
      content: part.text.trim() || part.title || title,
      meta: { title: part.title || title },
      // Pagefind searches every `meta` field, so what is only shown travels as a filter.
      filters: { kind: [part.kind], page: [title] },
    }))
}

async function indexFiles(records: CustomRecord[]): Promise<StoredFile[]> {
  const files = await runPagefind(records)
  return files
    .map(({ path, content }) => ({ path: path.replaceAll('\\', '/'), content }))
    .filter(({ path }) => NEEDED.test(path))
    .map(({ path, content }) => ({ path, base64: Buffer.from(content).toString('base64') }))
    .sort((a, b) => (a.path < b.path ? -1 : 1))
}

function noFullText(error: unknown): Diagnostic {
  const [cause] = (error instanceof Error ? error.message : String(error)).split('\n')
  return {
    code: 'no-full-text',
    severity: 'warning',
    message: `Search finds names but no prose, because Pagefind did not run: ${cause}`,
    remedy: 'Install with optional dependencies, or set PAGEFIND_BINARY_PATH to a Pagefind for this machine.',
  }
}
