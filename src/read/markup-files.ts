import { realpathSync } from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '../model/diagnostic.ts'
import { contains, storedPath } from '../support/paths.ts'
import type { ParsedItem } from './file-reading.ts'
import { loadText } from './load-text.ts'

/** Turns each KSS `Markup: file` into an example, and gives the files that were looked for. */
export function addMarkupFiles(parsedItems: ParsedItem[], root: string, diagnostics: Diagnostic[]): string[] {
  const inputs: string[] = []
  for (const { item, markupFile } of parsedItems) {
    if (!markupFile) continue
    const candidates = [path.dirname(path.join(root, item.file)), root].map((folder) =>
      path.resolve(folder, markupFile.path),
    )
    const inside = candidates.filter((location) => contains(root, location))
    const found = inside.map(realLocation).find(Boolean)
    inputs.push(...inside)
    if (found && contains(realpathSync(root), found)) {
      const loaded = loadText(found, storedPath(realpathSync(root), found))
      diagnostics.push(...loaded.diagnostics)
      if (loaded.text) item.examples = [{ language: 'html', code: loaded.text.trim(), line: markupFile.line }]
      continue
    }
    const isOutside = found !== undefined || inside.length === 0
    diagnostics.push({
      code: isOutside ? 'markup-outside-library' : 'missing-markup',
      severity: 'warning',
      message: `The markup file ${markupFile.path} ${isOutside ? 'lies outside the source folder, and is not read' : 'does not exist'}.`,
      remedy: 'Put it beside the Sass file, or write the markup in the comment.',
      file: item.file,
      line: markupFile.line,
    })
  }
  return [...new Set(inputs)]
}

function realLocation(location: string): string | undefined {
  try {
    return realpathSync(location)
  } catch {
    return undefined
  }
}
