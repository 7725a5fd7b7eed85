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
import { announcer } from './announce.ts'
import type { Channel } from './channel.ts'
import { changedFrames, type Edition, makeEdition } from './edition.ts'
import type { Audience, Round } from './follow.ts'
import { hasSameCode, hasSameText } from './same-code.ts'

/** Time for an open page to show its new text or styles before the compile takes up the cores. */
const HEAD_START_MS = 60
const MOST_SHOWN = 200
/** As Sass writes it at the top level. Inlined fonts can outweigh all other styles, and an edit seldom changes them. */
const FONT_FACE = /^@font-face \{\n[^}]*^\}/gm

/** Decides what the dev server shows after each step of a build, and tells the open pages. */
export class Publisher implements Audience {
  edition: Edition | undefined
  /** The assets of the edition before, which a page that is still loading may ask for. */
  spareAssets = new Map<string, SiteFile>()
  /** Of the library's CSS as the open pages have it. */
  #cssPath: string | undefined
  #fonts: string | undefined
  readonly #announce: ReturnType<typeof announcer>

  constructor(
    private readonly channel: Channel,
    private readonly log: Log,
    private readonly root?: string,
  ) {
    this.#announce = announcer(log)
  }

  async onReading(round: Round): Promise<void> {
    const { reading } = round
    const shown = this.edition?.analysis
    if (!shown || countOf(reading.diagnostics, 'error') > 0) return
    if (hasSameText(shown.reading, reading) || !hasSameCode(shown.reading, reading)) return
    this.#show(await makeEdition(round, carryOver(reading, shown.evaluation), this.root))
    await this.letPagesCatchUp()
  }

  async letPagesCatchUp(): Promise<void> {
    if (this.isWatching()) await sleep(HEAD_START_MS)
  }

  isWatching(): boolean {
    return this.channel.hasListeners()
  }

  onStylesheet({ reading, options }: Pick<Round, 'reading' | 'options'>, stylesheet: Stylesheet): void {
    if (!this.channel.hasListeners() || countOf(reading.diagnostics, 'error') > 0) return
    const demo = demoStylesheet(stylesheet, reading, options)
    for (const asset of demo.assets) this.spareAssets.set(asset.path, asset)
    this.#restyle(demo.stylesheet)
  }

  async onEvaluation(round: Round, evaluation: Evaluation): Promise<Site | undefined> {
    if (round.isStale()) return undefined
    const { reading, options } = round
    const errors = this.#regressions(evaluation)
    if (errors.length > 0) {
      this.#showProblems(errors, [], reading.root)
      this.log.diagnostics(errors, reading.root)
      this.#announce(round, 'The last good site stays')
      return undefined
    }
    const edition = await makeEdition(round, evaluation, this.root)
    const { site, analysis } = edition
    if (round.isStale() && this.edition) return site
    this.#restyle(edition.files.get(site.libraryCssPath ?? ''))
    this.#show(edition)
    await nextTurn()
    const checked = check(reading, evaluation, options, analysis.outline)
    const summary = summarize(reading.root, site.library, checked, site.diagnostics)
    const all = [...round.config.diagnostics, ...summary.diagnostics, ...summary.findings]
    const withSeverity = (wanted: string): Diagnostic[] => all.filter(({ severity }) => severity === wanted)
    this.#showProblems(withSeverity('error'), withSeverity('warning'), reading.root)
    this.#announce(round, `Serving ${formatCount(site.pages.length, 'page')}`, summary)
    return site
  }

  onFailure(diagnostic: Diagnostic): void {
    this.#showProblems([diagnostic], [])
    this.log.diagnostics([diagnostic])
  }

  /** What would make the site worse than the one that is shown: its first errors, or a compile that used to work. */
  #regressions({ library, failure }: Evaluation): Diagnostic[] {
    const shown = this.edition?.analysis.evaluation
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
    if (fonts !== this.#fonts) this.channel.send({ type: 'fonts', css: fonts })
    this.#fonts = fonts
    this.channel.send({ type: 'css', path: stylesheet.path, css: css.replace(FONT_FACE, '') })
  }

  #show(edition: Edition): void {
    const before = this.edition
    this.edition = edition
    this.spareAssets = new Map([...(before?.files ?? [])].filter(([path]) => path.startsWith(`${ASSET_FOLDER}/`)))
    const frames = changedFrames(before?.site.frames ?? [], edition.site.frames)
    this.channel.send({ type: 'edition', edition: edition.id, follows: before?.id, frames })
  }

  #showProblems(errors: Diagnostic[], findings: Diagnostic[], root?: string): void {
    const texts = (diagnostics: Diagnostic[]): string[] =>
      diagnostics.slice(0, MOST_SHOWN).map((diagnostic) => formatDiagnostic(diagnostic, { root }))
    this.channel.send({ type: 'problems', errors: texts(errors), findings: texts(findings) })
  }
}
