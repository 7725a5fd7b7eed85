import type { CustomRecord, IndexFile } from 'pagefind'
import type { Cache } from '../model/cache.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { SearchDocument } from '../model/search.ts'
import type { SiteFile } from '../model/site-file.ts'
import { contentHash } from '../support/hash.ts'
import { FULL_TEXT_FOLDER } from './browser/prose.ts'
import { indexedText } from './browser/unspaced.ts'
import { installedPagefind, runPagefind } from './pagefind.ts'

/** Pagefind also writes its own dialogs and a worker, which our dialog never loads. */
const NEEDED = /^(?:pagefind\.js|pagefind-entry\.json|wasm\..+\.pagefind)$|\.pf_\w+$/
/** For a language that Pagefind has no stemmer for. */
const FALLBACK_WASM = 'wasm.unknown.pagefind'
/** Far more than the largest library needs. */
const TIME_LIMIT_SECONDS = 120

interface IndexSettings {
  lang?: string
  seconds?: number
}

type StoredFile = { path: string; base64: string }

/** The index of the prose. Where Pagefind cannot run there is none, and `warn` is told why. */
export async function fullTextFiles(
  documents: SearchDocument[],
  cache: Cache,
  warn?: (diagnostic: Diagnostic) => void,
  { lang = 'en', seconds = TIME_LIMIT_SECONDS }: IndexSettings = {},
): Promise<SiteFile[]> {
  // Text without spaces is indexed in pairs of characters, which Pagefind's own segmenter would cut up again.
  const language = /^(zh|ja|th)\b/i.test(lang) ? 'en' : lang.toLowerCase()
  const records = documents.flatMap((document) => recordsOf(document, language))
  const key = `full-text:${contentHash(installedPagefind().version, language, JSON.stringify(records))}`
  let files = cache.get<StoredFile[]>(key)
  if (!files) {
    try {
      files = storedFiles(await runPagefind({ records, language, seconds }))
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
function recordsOf({ url, title, parts }: SearchDocument, language: string): CustomRecord[] {
  return parts
    .filter((part) => part.kind === 'heading' || part.text.trim())
    .map((part) => ({
      url: part.id ? `${url}#${part.id}` : url,
      language,
      content: indexedText(part.text.trim() || part.title || title, part.title || title),
      meta: { title: part.title || title },
      // Pagefind searches every `meta` field, so what is only shown travels as a filter.
      filters: { kind: [part.kind], page: [title] },
    }))
}

function storedFiles(files: IndexFile[]): StoredFile[] {
  const hasStemmer = files.some(({ path }) => path.startsWith('wasm.') && path !== FALLBACK_WASM)
  return files
    .map(({ path, content }) => ({ path: path.replaceAll('\\', '/'), content }))
    .filter(({ path }) => NEEDED.test(path) && !(hasStemmer && path === FALLBACK_WASM))
    .map(({ path, content }) => ({ path, base64: Buffer.from(content).toString('base64') }))
    .sort((a, b) => (a.path < b.path ? -1 : 1))
}

function noFullText(error: unknown): Diagnostic {
  const [cause] = (error instanceof Error ? error.message : String(error)).split('\n')
  return {
    code: 'no-full-text',
    severity: 'warning',
    message: `Search finds names but no prose, because Pagefind did not run: ${cause}`,
    remedy:
      'Build again. If that does not help, install with optional dependencies, or set PAGEFIND_BINARY_PATH to a Pagefind for this machine.',
  }
}
