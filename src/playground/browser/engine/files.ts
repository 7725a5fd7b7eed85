import type { Importer } from 'sass'
import { type InstrumentOptions, instrument } from '../../../compiler/instrument.ts'
import { REPORT_PATH } from '../../../compiler/job.ts'
import { REPORT_MODULE } from '../../../compiler/report.ts'
import { pathOf, programPath, resolveUrl, type SearchPaths, urlOf } from '../../../sass/resolve.ts'
import { type FileTree, joinPath, treeOfPaths } from '../../../sass/resolve-file.ts'
import { syntaxOf } from '../../../sass/syntax.ts'
import type { BundledFile, SourceBundle } from '../source-bundle.ts'

/** The Sass to paste stands outside the source folder, as it will in the reader's project. */
export const PASTE_PATH = '/sassfolio-paste.scss'

/** What is added to the files, or left out of them, for one compile. */
export interface FileOptions {
  paste?: string
  /** The names of the variables to report, by file. */
  watched?: Map<string, string[]> | 'reassigned'
  /** Expressions to evaluate at the end of a file. */
  appended?: { file: string; expression: string }[]
  /** Whether the files that only write CSS are left empty. */
  quiet?: boolean
}

/** The bundle's files, found as the build found them. */
export class Files {
  readonly programPath: string
  private readonly byPath: Map<string, BundledFile>
  private readonly texts = new Map<string, string>()
  private readonly searchPaths: SearchPaths
  private readonly tree: FileTree
  private readonly bundle: SourceBundle

  constructor(bundle: SourceBundle) {
    this.bundle = bundle
    this.byPath = new Map(bundle.files.map((file) => [this.pathOf(file.path), file]))
    this.searchPaths = { root: bundle.root, loadPaths: [] }
    this.programPath = programPath(this.searchPaths)
    this.tree = treeOfPaths((path) => this.byPath.has(path) || path === PASTE_PATH || path === REPORT_PATH)
  }

  pathOf(file: string): string {
    return joinPath(this.bundle.root, file)
  }

  resolve(url: string, fromImport = false, from = this.programPath): string | undefined {
    const table = [this.byPath.get(from)?.urls, this.bundle.urls].find((urls) => urls && Object.hasOwn(urls, url))
    const listed = table?.[url]
    return listed ? this.pathOf(listed) : resolveUrl({ url, fromImport, from }, this.searchPaths, this.tree)[0]
  }

  importer(options: FileOptions): Importer<'sync'> {
    return {
      canonicalize: (encoded, context) => {
        const url = pathOf(encoded)
        const from = url.startsWith('/') ? undefined : context.containingUrl?.href
        const path = this.resolve(url, context.fromImport, from && pathOf(from))
        return path ? new URL(urlOf(path)) : null
      },
      load: (url) => {
        const path = pathOf(url.href)
        return { contents: this.textOf(path, options), syntax: /\.css$/i.test(path) ? 'css' : syntaxOf(path) }
      },
    }
  }

  private textOf(path: string, { paste = '', watched, appended = [], quiet }: FileOptions): string {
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

  private instrumented(path: string, source: string, variables: InstrumentOptions['variables']): string {
    const key = `${path} ${variables}`
    const text =
      this.texts.get(key) ??
      instrument(path, source, syntaxOf(path), { variables, marksOutput: false, dropped: [] }).text
    this.texts.set(key, text)
    return text
  }
}
