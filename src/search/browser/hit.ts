import type { Name, NameKind } from '../../model/search.ts'
import { entryName, writtenName } from '../../support/names.ts'

export type HitKind = NameKind | 'heading'

/** A row of the results. Every field is plain text. */
export interface Hit {
  kind: HitKind
  title: string
  page: string
  /** Relative to the site's root. */
  url: string
  summary?: string
}

export function nameHit({ kind, name, path, page, url, summary }: Name): Hit {
  return { kind, title: path ? entryName(name, path) : writtenName(kind, name), page, url, summary }
}
