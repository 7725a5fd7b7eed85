import type { Name, NameKind } from '../../model/search.ts'

type Row = [kind: NameKind, name: string, fragment: string, summary?: string, path?: string[]]

/** The names of a site, with each page's URL and title said once. */
export type NameTable = [url: string, title: string, rows: Row[]][]

const SUMMARY_LENGTH = 100

export function packNames(names: Name[]): NameTable {
  const pages = new Map<string, NameTable[number]>()
  for (const { kind, name, path, url, page, summary = '' } of names) {
    const [file = ''] = url.split('#', 1)
    const key = `${file}#${page}`
    const entry = pages.get(key) ?? [file, page, []]
    pages.set(key, entry)
    const row: Row = [kind, name, url.slice(file.length)]
    if (summary || path) row[3] = shorten(summary)
    if (path) row[4] = path
    entry[2].push(row)
  }
  return [...pages.values()]
}

export function unpackNames(table: NameTable): Name[] {
  return table.flatMap(([file, page, rows]) =>
    rows.map(([kind, name, fragment, summary, path]) => ({
      kind,
      name,
      path,
      url: file + fragment,
      page,
      summary: summary || undefined,
    })),
  )
}

function shorten(summary: string): string {
  if (summary.length <= SUMMARY_LENGTH) return summary
  return `${[...summary.slice(0, SUMMARY_LENGTH + 1)].slice(0, -1).join('').trimEnd()}…`
}
