import type { SourceFile } from '../model/reading.ts'
import { loadedUrls } from '../sass/loads.ts'
import type { Workspace } from './workspace.ts'

/** Who loads whom, by what the files say. It also follows files that lie outside the source folder. */
export interface LoadGraph {
  loadsOf(file: string): SourceFile['loads']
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
    const loads = loadedUrls(tree.parse(pathOf(file)).statements, tree.read(pathOf(file)) ?? '').map(
      ({ url, fromImport }) => {
        const path = resolve(url, fromImport, pathOf(file))
        return { rule: fromImport ? ('import' as const) : ('use' as const), url, line: 0, file: path && fileOf(path) }
      },
    )
    outside.set(file, { loads })
    return loads
  }

  return {
    loadsOf,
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
