import type { SourceFile } from '../model/reading.ts'
import { loadedUrls, syntaxOf, topLevel } from './statements.ts'
import type { Workspace } from './workspace.ts'

/** Who loads whom, by what the files say. It also follows files that lie outside the source folder. */
export interface LoadGraph {
  /** A file and all that it loads, each after the files that it loads. */
  reachedFrom(file: string): string[]
  /** The rule by which users load a file. */
  ruleFor(file: string): 'use' | 'import'
}

export function loadGraph({ reading, tree, pathOf, fileOf, resolve }: Workspace): LoadGraph {
  const sources = new Map(reading.files.map((source) => [source.path, source]))
  const outside = new Map<string, Pick<SourceFile, 'loads'>>()

  function loadsOf(file: string): SourceFile['loads'] {
    const known = sources.get(file) ?? outside.get(file)
    if (known) return known.loads
    const text = tree.read(pathOf(file)) ?? ''
    const loads = topLevel(text, syntaxOf(file)).flatMap(({ start, end }) => {
      const rule = text.startsWith('@import', start) ? ('import' as const) : ('use' as const)
      return loadedUrls(text.slice(start, end)).map((url) => {
        const path = resolve(url, rule === 'import', pathOf(file))
        return { rule, url, line: 0, file: path && fileOf(path) }
      })
    })
    outside.set(file, { loads })
    return loads
  }

  return {
    reachedFrom(start) {
      const seen = new Set<string>()
      const order: string[] = []
      const visit = (file: string | undefined): void => {
        if (file === undefined || seen.has(file)) return
        seen.add(file)
        for (const load of loadsOf(file)) visit(load.file)
        order.push(file)
      }
      visit(start)
      return order
    },
    ruleFor: (file) =>
      sources.get(file)?.reach.rule ?? (loadsOf(file).some(({ rule }) => rule === 'import') ? 'import' : 'use'),
  }
}
