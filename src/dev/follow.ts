import type { LoadedOptions } from '../config/index.ts'
import { evaluate } from '../evaluate/index.ts'
import { compileCssOnly } from '../evaluate/sketch.ts'
import type { Cache } from '../model/cache.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Evaluation, Stylesheet } from '../model/evaluation.ts'
import type { Options } from '../model/options.ts'
import type { Reading } from '../model/reading.ts'
import type { Site } from '../model/site.ts'
import { inputsOf, type Results } from '../pipeline/inputs.ts'
import { diagnosticOf } from '../pipeline/report.ts'
import { openToolchain, type Toolchain } from '../pipeline/toolchain.ts'
import { read } from '../read/index.ts'
import { latestOnly } from './latest.ts'
import { hasSameCode } from './same-code.ts'
import { withSavedText } from './saved-text.ts'
import { openWatcher } from './watcher.ts'

/** What changed since the last build that was seen through, and when that was first noticed. */
export interface Change {
  paths: string[]
  started: number
}

/** One build, from the moment that its files are read. */
export interface Round extends Change {
  config: LoadedOptions
  options: Options
  cache: Cache
  reading: Reading
  /** Whether later changes have made this round pointless. */
  isStale(): boolean
}

/** What is done with each build, as its results come in. */
export interface Audience {
  onReading?(round: Round): Promise<void>
  /** Whether anyone is looking at demos, for whom the CSS is worth a compile of its own. */
  isWatching?(): boolean
  onStylesheet?(round: Pick<Round, 'reading' | 'options'>, stylesheet: Stylesheet): void
  /** Waits while open pages take in what they were last told. */
  letPagesCatchUp?(): Promise<void>
  /** Gives the site that it made, whose assets are then followed too. */
  onEvaluation(round: Round, evaluation: Evaluation): Promise<Site | undefined>
  onFailure(diagnostic: Diagnostic): void
}

export interface Following {
  /** Waits until every change that was noticed has been built. */
  settled(): Promise<void>
  close(): Promise<void>
}

/**
 * Builds, and builds again after each change. Reading and compiling queue apart, so that a save is read, and can be
 * shown, while Sass is still at the save before.
 */
export function followProject(load: () => Promise<LoadedOptions>, audience: Audience, poll?: boolean): Following {
  let project: { config: LoadedOptions; toolchain: Toolchain } | undefined
  let configIsStale = true
  let change: Change = { paths: [], started: Date.now() }
  let saves = 0
  let next: Round | undefined
  let closed = false
  const results: Results = {}
  const reads = latestOnly(() => reported(readProject))
  const compiles = latestOnly(() => reported(compileProject))
  const watcher = openWatcher(notice, { poll })

  function notice(paths: string[]): void {
    saves++
    change = {
      paths: [...new Set([...change.paths, ...paths])],
      started: change.paths.length > 0 ? change.started : Date.now(),
    }
    configIsStale ||= paths.some((place) => project?.config.configFiles.includes(place))
    reads.request()
  }

  function watchInputs(since: number): void {
    if (!project || closed) return
    const { options, configFiles } = project.config
    const { files, folders } = inputsOf(options, results)
    watcher.follow({ files: [...files, ...configFiles], folders }, options.out, since)
  }

  async function reported(job: () => Promise<void>): Promise<void> {
    try {
      if (!closed) await job()
    } catch (error) {
      if (!closed) audience.onFailure(diagnosticOf(error))
    }
  }

  async function reopen(): Promise<void> {
    const config = await load()
    await compiles.idle()
    results.evaluation &&= { ...results.evaluation, stylesheet: undefined }
    await project?.toolchain.close()
    project = { config, toolchain: openToolchain(config.options, { lasting: true }) }
    watchInputs(Date.now())
  }

  /** A saved style reaches the demos before anything else is brought up to date. */
  async function sketch(options: Options, { compiler }: Toolchain): Promise<void> {
    const { reading: before, evaluation } = results
    if (!before || !evaluation || !audience.isWatching?.()) return
    const reading = withSavedText(before, change.paths)
    if (hasSameCode(before, reading)) return
    const stylesheet = await compileCssOnly(reading, evaluation, options, compiler)
    if (!stylesheet || closed) return
    audience.onStylesheet?.({ reading, options }, stylesheet)
    await audience.letPagesCatchUp?.()
  }

  async function readProject(): Promise<void> {
    const save = saves
    if (configIsStale) {
      configIsStale = false
      await reopen().catch((error) => {
        configIsStale = true
        throw error
      })
    }
    if (!project) return
    const { config, toolchain } = project
    const { options } = config
    const since = Date.now()
    await sketch(options, toolchain)
    const reading = await read(options, toolchain.cache).catch((error) => {
      watchInputs(since)
      throw error
    })
    results.reading = reading
    next = { ...change, config, options, cache: toolchain.cache, reading, isStale: () => closed || saves !== save }
    await audience.onReading?.(next)
    compiles.request()
  }

  async function compileProject(): Promise<void> {
    const round = next
    if (!project || !round || round.isStale()) return
    const { toolchain } = project
    try {
      const onStylesheet = (stylesheet: Stylesheet): void => audience.onStylesheet?.(round, stylesheet)
      const evaluation = await evaluate(round.reading, round.options, { ...toolchain, onStylesheet })
      // A compile that fails names only the files that it got to, and the fix may be in any of the others.
      const before = evaluation.failure ? (results.evaluation?.loaded ?? []) : []
      results.evaluation = { ...evaluation, loaded: [...new Set([...evaluation.loaded, ...before])] }
      results.site = (await audience.onEvaluation(round, evaluation)) ?? results.site
    } finally {
      if (!round.isStale()) change = { paths: [], started: 0 }
      toolchain.sweep()
      watchInputs(round.started)
    }
  }

  reads.request()
  return {
    async settled() {
      await reads.idle()
      await compiles.idle()
    },
    async close() {
      closed = true
      watcher.close()
      await reads.idle()
      await project?.toolchain.close()
    },
  }
}
