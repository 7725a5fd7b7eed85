import { realpathSync } from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Example, Item } from '../model/item.ts'
import { groupBy } from '../support/group-by.ts'
import { contains, storedPath } from '../support/paths.ts'
import { unlessEmpty } from '../support/unless-empty.ts'
import { TEMPLATE_FILE } from './dialects/kss-paragraphs.ts'
import { loadText } from './load-text.ts'
import { filesBelow } from './walk.ts'

/** Gives each KSS `Markup: file` its code, and returns the files that were looked for. */
export function addMarkupFiles(items: Item[], root: string, out: string, diagnostics: Diagnostic[]): string[] {
  const inputs = new Set<string>()
  const search = createTemplateSearch(root, out)

  function load(example: Example, name: string, from: string): Example[] {
    const folder = path.dirname(path.join(root, from))
    const near = [folder, root].map((base) => path.resolve(base, name)).filter((each) => contains(root, each))
    const location = near.find(realLocation) ?? search(name, folder)
    for (const input of location ? [...near, location] : near) inputs.add(input)
    const real = location && realLocation(location)
    if (location && real && contains(realpathSync(root), real)) {
      const file = storedPath(root, location)
      const { text, diagnostics: loading } = loadText(real, file)
      diagnostics.push(...loading)
      return text?.trim() ? [{ ...example, code: text.trim(), file }] : []
    }
    const isOutside = real !== undefined || near.length === 0
    diagnostics.push({
      code: isOutside ? 'markup-outside-library' : 'missing-markup',
      severity: 'warning',
      message: `The markup file ${name} ${isOutside ? 'lies outside the source folder, and is not read' : 'does not exist'}.`,
      remedy: 'Put it anywhere in the source folder, or write the markup in the comment.',
      file: from,
      line: example.line,
    })
    return []
  }

  for (const item of items) {
    if (!item.examples?.some(({ file }) => file)) continue
    item.examples = unlessEmpty(item.examples.flatMap((each) => (each.file ? load(each, each.file, item.file) : each)))
  }
  return [...inputs]
}

/** Finds a template anywhere in the source, first below the folder that names it. The source is listed on first use. */
function createTemplateSearch(root: string, out: string): (name: string, folder: string) => string | undefined {
  let byName: Map<string, string[]> | undefined
  return (name, folder) => {
    byName ??= groupBy(
      filesBelow(root, { wants: (file) => TEMPLATE_FILE.test(path.basename(file)), skips: (inner) => inner === out }),
      (file) => path.basename(file),
    )
    const matches = byName.get(path.basename(name))?.filter((file) => file.endsWith(path.join(path.sep, name))) ?? []
    return matches.find((file) => contains(folder, file)) ?? matches[0]
  }
}

function realLocation(location: string): string | undefined {
  try {
    return realpathSync(location)
  } catch {
    return undefined
  }
}
