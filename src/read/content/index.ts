import { statSync } from 'node:fs'
import type { Cache } from '../../model/cache.ts'
import type { Diagnostic } from '../../model/diagnostic.ts'
import type { Options } from '../../model/options.ts'
import type { ContentPage } from '../../model/reading.ts'
import { storedPath } from '../../support/paths.ts'
import { UserError } from '../../support/user-error.ts'
import { cached } from '../cached.ts'
import { loadText } from '../load-text.ts'
import { byCodePoint } from '../paths.ts'
import { filesBelow } from '../walk.ts'

const MARKDOWN = /\.(md|markdown)$/i

export async function readContent(
  root: string,
  options: Options,
  cache: Cache,
  diagnostics: Diagnostic[],
): Promise<ContentPage[]> {
  const folder = options.content
  if (!folder) return []
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    const remedy = 'Name the folder that holds your Markdown with `--content`.'
    throw new UserError({ code: 'missing-content', message: `The content folder ${folder} does not exist.`, remedy }, 2)
  }
  const pages: ContentPage[] = []
  const filter = {
    wants: (file: string): boolean => MARKDOWN.test(file),
    skips: (inner: string): boolean => inner === options.out,
  }
  for (const location of filesBelow(folder, filter).sort((a, b) =>
    byCodePoint(storedPath(folder, a), storedPath(folder, b)),
  )) {
    const file = storedPath(root, location)
    const slug = storedPath(folder, location).replace(MARKDOWN, '').normalize('NFC')
    const { text, diagnostics: loading } = loadText(location, file)
    diagnostics.push(...loading)
    if (text === undefined) continue
    const result = await cached(cache, ['page', slug, file, text], async () =>
      (await import('./page.ts')).readPage(slug, file, text),
    )
    pages.push(result.page)
    diagnostics.push(...result.diagnostics)
  }
  return pages
}
