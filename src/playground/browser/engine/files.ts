import type { Importer } from 'sass'
import { pathOf, REPORT_PATH, urlOf } from '../../../compiler/job.ts'
import { REPORT_MODULE } from '../../../compiler/report.ts'
import { instrument, type Treatment } from '../../../evaluate/instrument.ts'
import { syntaxOf } from '../../../evaluate/statements.ts'
import { type FileTree, joinPath, programPath, resolveLoad, type SearchPlaces } from '../../../sass/resolve.ts'
import type { BundledFile, SourceBundle } from '../source-bundle.ts'

/** It has no neighbour, as the reader's own file has none of the library's. */
export const PASTE_PATH = '/sassfolio-paste.scss'

/** How the files are served to one compile. */
export interface Serving {
  paste?: string
  /** The names of the variables to report, by file. */
  watched?: Map<string, string[]> | 'reassigned'
  /** Expressions to evaluate at the end of a file. */
  appended?: { file: string; expression: string }[]
  /** Whether the files that only write CSS are served empty. */
  quiet?: boolean
}

/** The bundle's files, found as the build found them. */
export class Files {
  readonly programPath: string
  private readonly byPath: Map<string, BundledFile>
  private readonly texts = new Map<string, string>()
  private readonly places: SearchPlaces
  private readonly tree: FileTree
  private readonly bundle: SourceBundle

  constructor(bundle: SourceBundle) {
    this.bundle = bundle
    this.byPath = new Map(bundle.files.map((file) => [this.pathOf(file.path), file]))
    this.places = { root: bundle.root, loadPaths: [], lastResorts: [] }
    this.programPath = programPath(this.places)
    this.tree = {
      find: (path) => (this.byPath.has(path) || path === PASTE_PATH || path === REPORT_PATH ? path : undefined),
      read: () => undefined,
      realFolder: () => undefined,
    }
  }

  pathOf(file: string): string {
    return joinPath(this.bundle.root, file)
  }

  resolve(url: string, fromImport = false, from = this.programPath): string | undefined {
    const listed = [this.byPath.get(from)?.urls, this.bundle.urls].find((urls) => urls && Object.hasOwn(urls, url))?.[
      url
    ]
    return listed ? this.pathOf(listed) : resolveLoad({ url, fromImport, from }, this.places, this.tree)[0]
  }

  importer(serving: Serving): Importer<'sync'> {
    return {
      canonicalize: (written, context) => {
        const url = pathOf(written)
        const from = url.startsWith('/') ? undefined : context.containingUrl?.href
        const path = this.resolve(url, context.fromImport, from && pathOf(from))
        return path ? new URL(urlOf(path)) : null
      },
      load: (url) => {
        const path = pathOf(url.href)
        return { contents: this.textOf(path, serving), syntax: /\.css$/i.test(path) ? 'css' : syntaxOf(path) }
      },
    }
  }

  private textOf(path: string, { paste = '', watched, appended = [], quiet }: Serving): string {
    const file = this.byPath.get(path)
    if (!file) return path === REPORT_PATH ? REPORT_MODULE : paste
    if (quiet && file.muted) return ''
    if (/\.css$/i.test(path)) return file.text
    const end = syntaxOf(path) === 'scss' ? ';' : ''
    const additions = appended.flatMap((each) =>
      each.file === file.path ? `\n${end}$-sassfolio: ${each.expression}${end}` : [],
    )
    const variables = watched === 'reassigned' ? watched : (watched?.get(file.path) ?? [])
    return this.instrumented(path, file.text, variables) + additions.join('')
  }

  private instrumented(path: string, source: string, variables: Treatment['variables']): string {
    const key = `${path} ${variables}`
    const text =
      this.texts.get(key) ??
      instrument(path, source, syntaxOf(path), { variables, marksOutput: false, dropped: [] }).text
    this.texts.set(key, text)
    return text
  }
}
