import path from 'node:path'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Item } from '../model/item.ts'
import { SourceText } from '../sass/source-text.ts'
import { formatCount } from '../support/plural.ts'
import type { FileReading } from './file-reading.ts'
import { type Loaded, loadText } from './load-text.ts'

const KSS_REFERENCE = /^[ \t/*]*style ?guide\b[ \t:-]+\S/im

type ReadSource = (loaded: Loaded & { file: string }) => Promise<FileReading>

/**
 * The KSS sections of the source's `.css` files. A compiled stylesheet repeats the comments of its Sass, so a section
 * that `known` has already is left out.
 */
export async function kssOfOtherStylesheets(
  { root, files, known }: { root: string; files: string[]; known: Item[] },
  readSource: ReadSource,
  diagnostics: Diagnostic[],
): Promise<Item[]> {
  const withKss = files.flatMap((file) => {
    const loaded = loadText(path.join(root, file), file)
    return KSS_REFERENCE.test(loaded.text ?? '') ? { file, ...loaded } : []
  })
  const isCss = ({ file }: { file: string }): boolean => /\.css$/i.test(file)
  diagnostics.push(...unreadNote(withKss.filter((each) => !isCss(each))))

  const references = new Set(known.flatMap(({ dialect, groups }) => (dialect === 'kss' && groups?.[0]) || []))
  const items: Item[] = []
  for (const loaded of withKss.filter(isCss)) {
    const reading = await readSource(loaded)
    // The Sass does not depend on this file, so its faults do not fail the build.
    if (reading.unreadable) diagnostics.push(...reading.diagnostics.map(asWarning))
    const sections = reading.parsedItems.map(({ item }) => item).filter(({ dialect }) => dialect === 'kss')
    for (const item of sections) item.groups ??= [path.parse(item.file).name.toLowerCase()]
    const fresh = sections.filter(({ groups }) => !references.has(groups?.[0] ?? ''))
    for (const { groups } of fresh) references.add(groups?.[0] ?? '')
    items.push(...fresh)
  }
  return items
}

function asWarning(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, severity: 'warning' }
}

function unreadNote([first, ...others]: (Loaded & { file: string })[]): Diagnostic[] {
  if (!first?.text) return []
  const more = others.length > 0 ? `, nor those of ${formatCount(others.length, 'other file')}` : ''
  return [
    {
      code: 'unread-kss',
      severity: 'info',
      message: `The KSS blocks of this file are not read${more}: Sassfolio reads Sass and CSS, but not Less or Stylus.`,
      file: first.file,
      line: new SourceText(first.text).lineAt(first.text.search(KSS_REFERENCE)),
    },
  ]
}
