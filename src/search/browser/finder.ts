import { t } from '../../support/labels/browser.ts'
import type { Hit, HitKind } from './hit.ts'
import { loadNames } from './names.ts'
import { loadProse } from './prose.ts'
import { rank } from './rank.ts'
import { mergeResults } from './results.ts'

export interface Results {
  hits: Hit[]
  /** Whether no later results can change the first hit. */
  firstIsFinal: boolean
  done: boolean
  /** What could not be searched, and why. */
  notice?: string
}

export type Finder = (query: string, kinds?: HitKind[]) => AsyncGenerator<Results>

/** Starts to load both indexes. A search gives the names as soon as it has them, and then names and prose. */
export function createFinder(root: URL, namesUrl: URL): Finder {
  const fromDisk = root.protocol === 'file:'
  const names = retrying(() => loadNames(namesUrl))
  const prose = fromDisk ? undefined : retrying(() => loadProse(root))
  return async function* (query, kinds) {
    if (!query && !kinds) return yield { hits: [], firstIsFinal: true, done: true }
    const candidates = await names()
    const matches = rank(candidates ?? [], query, kinds)
    let passages: Hit[] | undefined = []
    // A sigil asks for a name, and Pagefind would drop it.
    if (prose && /^[\p{L}\p{N}"]/u.test(query)) {
      yield { hits: mergeResults(query, matches, []), firstIsFinal: matches[0]?.fuzzy === false, done: false }
      passages = await (await prose())?.(query, kinds).catch(() => undefined)
    }
    const notice =
      (!candidates && t('search.noNames')) ||
      (fromDisk && t('search.fromDisk')) ||
      (!passages && t('search.noText')) ||
      undefined
    yield { hits: mergeResults(query, matches, passages ?? []), firstIsFinal: true, done: true, notice }
  }
}

/** Loads at once, and again on each use until a load succeeds. */
function retrying<Value>(load: () => Promise<Value>): () => Promise<Value | undefined> {
  let loading = load().catch(() => undefined)
  return () => {
    loading = loading.then((value) => value ?? load().catch(() => undefined))
    return loading
  }
}
