import { excerpt, hasEveryWord } from './excerpt.ts'
import type { Hit, HitKind } from './hit.ts'
import { indexedQuery, shownText } from './unspaced.ts'

/** Not `pagefind`, which a host site may have for its own index. */
export const FULL_TEXT_FOLDER = 'full-text'

const MAX_HITS = 20

interface Part {
  raw_url: string
  content: string
  meta: { title: string }
  filters: { kind: [HitKind]; page: [string] }
}

interface Pagefind {
  search(query: string, options: object): Promise<{ results: { data(): Promise<Part> }[] }>
}

export type ProseSearch = (query: string, kinds?: HitKind[]) => Promise<Hit[]>

export async function loadProse(root: URL): Promise<ProseSearch> {
  const folder = new URL(`${FULL_TEXT_FOLDER}/`, root)
  const { createInstance } = await import(new URL('pagefind.js', folder).href)
  const pagefind: Pagefind = createInstance({ basePath: folder.pathname, noWorker: true })
  return async (query, kinds) => {
    const { results } = await pagefind.search(indexedQuery(query), { filters: kinds ? { kind: { any: kinds } } : {} })
    const parts = await Promise.all(results.slice(0, MAX_HITS).map((result) => result.data()))
    // For a word that it lacks, Pagefind falls back on any shorter one: `a` for `aardvark`.
    return parts
      .map((part) => ({ ...part, content: shownText(part.content) }))
      .filter(({ meta, content }) => hasEveryWord(`${meta.title} ${content}`, query))
      .map(({ raw_url, content, meta, filters }) => ({
        kind: filters.kind[0],
        title: meta.title,
        page: filters.page[0],
        url: raw_url,
        summary: content === meta.title ? undefined : excerpt(content, query),
      }))
  }
}
