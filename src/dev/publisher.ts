import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import { check } from '../check/index.ts'
import { carryOver } from '../evaluate/assemble.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Evaluation, Stylesheet } from '../model/evaluation.ts'
import type { Site } from '../model/site.ts'
import type { SiteFile } from '../model/site-file.ts'
import type { Log } from '../pipeline/log.ts'
import { countOf, formatDiagnostic } from '../pipeline/report.ts'
import { summarize } from '../pipeline/summary.ts'
import { demoStylesheet } from '../plan/demo-stylesheet.ts'
import { ASSET_FOLDER } from '../support/hash.ts'
import { formatCount } from '../support/plural.ts'
import type { EventStream } from './event-stream.ts'
import { createReporter } from './reporter.ts'
import { hasSameCode, hasSameText } from './same-code.ts'
import { changedFrames, createSnapshot, type SiteSnapshot } from './snapshot.ts'
import type { BuildListener, Rebuild } from './watch-project.ts'

/** Time for an open page to show its new text or styles before the compile takes up the cores. */
const PAGE_UPDATE_MS = 60
const MAX_SHOWN = 200
/** As Sass writes it at the top level. Inlined fonts can outweigh all other styles, and an edit seldom changes them. */
const FONT_FACE = /^@font-face \{\n[^}]*^\}/gm

/** Decides what the dev server shows after each step of a build, and tells the open pages. */
export class Publisher implements BuildListener {
  snapshot: SiteSnapshot | undefined
  /** The assets of the snapshot before, which a page that is still loading may ask for. */
  previousAssets = new Map<string, SiteFile>()
  /** Of the library's CSS as the open pages have it. */
  #cssPath: string | undefined
  #fonts: string | undefined
  readonly #report: ReturnType<typeof createReporter>

  constructor(
    private readonly events: EventStream,
    private readonly log: Log,
    private readonly root?: string,
  ) {
    this.#report = createReporter(log)
  }

  async onReading(rebuild: Rebuild): Promise<void> {
    const { reading } = rebuild
    const shown = this.snapshot?.analysis
    if (!shown || countOf(reading.diagnostics, 'error') > 0) return
    if (hasSameText(shown.reading, reading) || !hasSameCode(shown.reading, reading)) return
    this.#show(await createSnapshot(rebuild, carryOver(reading, shown.evaluation), this.root))
    await this.waitForPages()
  }

  async waitForPages(): Promise<void> {
    if (this.hasOpenPages()) await sleep(PAGE_UPDATE_MS)
  }

  hasOpenPages(): boolean {
    return this.events.hasListeners()
  }

  onStylesheet({ reading, options }: Pick<Rebuild, 'reading' | 'options'>, stylesheet: Stylesheet): void {
    if (!this.events.hasListeners() || countOf(reading.diagnostics, 'error') > 0) return
    const demo = demoStylesheet(stylesheet, reading, options)
    for (const asset of demo.assets) this.previousAssets.set(asset.path, asset)
    this.#restyle(demo.stylesheet)
  }

  async onEvaluation(rebuild: Rebuild, evaluation: Evaluation): Promise<Site | undefined> {
    if (rebuild.isStale()) return undefined
    const { reading, options } = rebuild
    const errors = this.#regressions(evaluation)
    if (errors.length > 0) {
      this.#showProblems(errors, [], reading.root)
      this.log.diagnostics(errors, reading.root)
      this.#report(rebuild, 'The last good site stays')
      return undefined
    }
    const snapshot = await createSnapshot(rebuild, evaluation, this.root)
    const { site, analysis } = snapshot
    if (rebuild.isStale() && this.snapshot) return site
    this.#restyle(snapshot.files.get(site.libraryCssPath ?? ''))
    this.#show(snapshot)
    await nextTurn()
    const checked = check(reading, evaluation, options, analysis.outline, analysis.found)
    const summary = summarize({ reading, evaluation, options, library: site.library }, checked, site.diagnostics)
    const all = [...rebuild.config.diagnostics, ...summary.diagnostics, ...summary.findings]
    const withSeverity = (wanted: string): Diagnostic[] => all.filter(({ severity }) => severity === wanted)
    this.#showProblems(withSeverity('error'), withSeverity('warning'), reading.root)
    this.#report(rebuild, `Serving ${formatCount(site.pages.length, 'page')}`, summary)
    return site
  }

  onFailure(diagnostic: Diagnostic): void {
    this.#showProblems([diagnostic], [])
    this.log.diagnostics([diagnostic])
  }

  /** What would make the site worse than the one that is shown: its first errors, or a compile that used to work. */
  #regressions({ library, failure }: Evaluation): Diagnostic[] {
    const shown = this.snapshot?.analysis.evaluation
    if (!shown || countOf(shown.library.diagnostics, 'error') > 0) return []
    const errors = library.diagnostics.filter(({ severity }) => severity === 'error')
    if (errors.length > 0 || !failure || shown.failure) return errors
    const { file, line, column, frame } = library.diagnostics.find(({ code }) => code.startsWith('compile-')) ?? {}
    return [{ code: 'compile-failed', severity: 'error', message: failure, file, line, column, frame }]
  }

  #restyle(stylesheet: SiteFile = { path: '', content: () => '' }): void {
    if (stylesheet.path === this.#cssPath) return
    this.#cssPath = stylesheet.path
    const css = stylesheet.content().toString()
    const fonts = css.match(FONT_FACE)?.join('\n') ?? ''
    if (fonts !== this.#fonts) this.events.send({ type: 'fonts', css: fonts })
    this.#fonts = fonts
    this.events.send({ type: 'css', path: stylesheet.path, css: css.replace(FONT_FACE, '') })
  }

  #show(snapshot: SiteSnapshot): void {
    const before = this.snapshot
    this.snapshot = snapshot
    this.previousAssets = new Map([...(before?.files ?? [])].filter(([path]) => path.startsWith(`${ASSET_FOLDER}/`)))
    const frames = changedFrames(before?.site, snapshot.site)
    this.events.send({ type: 'snapshot', snapshot: snapshot.id, previous: before?.id, frames })
  }

  #showProblems(errors: Diagnostic[], findings: Diagnostic[], root?: string): void {
    const texts = (diagnostics: Diagnostic[]): string[] =>
      diagnostics.slice(0, MAX_SHOWN).map((diagnostic) => formatDiagnostic(diagnostic, { root }))
    this.events.send({ type: 'problems', errors: texts(errors), findings: texts(findings) })
  }
}
