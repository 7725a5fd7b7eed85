import path from 'node:path'
import type { Cache } from '../../model/cache.ts'
import type { FoundMarkup } from '../../model/demo.ts'
import type { Diagnostic } from '../../model/diagnostic.ts'
import type { Options } from '../../model/options.ts'
import type { Reading } from '../../model/reading.ts'
import { cached } from '../../read/cached.ts'
import { loadText } from '../../read/load-text.ts'
import { SASS_EXTENSION } from '../../read/paths.ts'
import { groupBy } from '../../support/group-by.ts'
import { storedPath } from '../../support/paths.ts'
import { formatCount } from '../../support/plural.ts'
import type { OwnSourceContext } from './context.ts'
import { CACHED_SOURCES, DEMO_SOURCES } from './sources/index.ts'

/** The markup of one file. */
export interface MarkupFile {
  /** Relative to the source folder. */
  file: string
  markups: FoundMarkup[]
}

interface Extraction {
  files: MarkupFile[]
  /** The text of each file that was read, by its absolute path. */
  texts: Map<string, string | undefined>
  diagnostics: Diagnostic[]
}

const LISTED_FAILURES = 3

/** Gives each of the listed files to the sources that read its kind. */
export async function extractMarkup(
  listed: string[],
  reading: Reading,
  options: Options,
  cache: Cache,
): Promise<Extraction> {
  const { root } = reading
  const extraction: Extraction = { files: [], texts: new Map(), diagnostics: [] }
  const sassTexts = new Map(reading.files.map((file) => [path.join(root, file.path), file.text]))
  const byFolder = groupBy(listed, (file) => path.dirname(file))
  const allowed = new Set(listed)
  function readText(file: string): string | undefined {
    if (!extraction.texts.has(file)) extraction.texts.set(file, loadText(file, file).text)
    return extraction.texts.get(file)
  }
  const context: OwnSourceContext = {
    options,
    filesIn: (folder) => byFolder.get(folder) ?? [],
    readFile(file) {
      if (!allowed.has(file)) return undefined
      return SASS_EXTENSION.test(file) ? sassTexts.get(file) : readText(file)
    },
    readIncluded: readText,
    report({ file, ...diagnostic }) {
      extraction.diagnostics.push({ ...diagnostic, file: file && storedPath(root, path.resolve(root, file)) })
    },
  }

  const allSources = [...DEMO_SOURCES, ...(options.plugins ?? []).flatMap(({ demoSources = [] }) => demoSources)]
  // The files that a KSS comment names are written demos.
  const written = new Set(
    reading.items.flatMap(({ examples = [] }) => examples.flatMap(({ file }) => (file ? path.join(root, file) : []))),
  )
  for (const file of listed.filter((each) => !written.has(each))) {
    const name = file.toLowerCase()
    const sources = allSources.filter(({ extensions }) => extensions.some((extension) => name.endsWith(extension)))
    const text = sources.length > 0 ? context.readFile(file) : undefined
    if (!text) continue
    const bySource: FoundMarkup[][] = []
    for (const source of sources) {
      const read = async (): Promise<FoundMarkup[]> => source.read({ path: file, text }, context)
      bySource.push(await (CACHED_SOURCES.has(source) ? cached(cache, [source.name, file, text], read) : read()))
    }
    const markups = bySource.flat().sort((a, b) => (a.line ?? 1) - (b.line ?? 1))
    if (markups.length > 0) extraction.files.push({ file: storedPath(root, file), markups })
  }
  return { ...extraction, diagnostics: withTemplateFailuresJoined(extraction.diagnostics) }
}

/** Templates that need their project's own helpers fail by the dozen. For each remedy, the first stands for the rest. */
function withTemplateFailuresJoined(diagnostics: Diagnostic[]): Diagnostic[] {
  const failures = groupBy(diagnostics, ({ code, remedy }) => (code === 'broken-template' ? remedy : undefined))
  return diagnostics.flatMap((diagnostic) => {
    const alike = failures.get(diagnostic.remedy ?? '') ?? []
    if (alike.length <= LISTED_FAILURES) return diagnostic
    const message = `${diagnostic.message} ${formatCount(alike.length - 1, 'more template')} failed in like ways.`
    return diagnostic === alike[0] ? { ...diagnostic, message } : []
  })
}
