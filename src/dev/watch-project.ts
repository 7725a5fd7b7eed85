import type { LoadedOptions } from '../config/index.ts'
import { compileCssOnly } from '../evaluate/css-only.ts'
import { evaluate } from '../evaluate/index.ts'
import type { Cache } from '../model/cache.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Evaluation, Stylesheet } from '../model/evaluation.ts'
import type { Options } from '../model/options.ts'
import type { Reading } from '../model/reading.ts'
import type { Site } from '../model/site.ts'
import { createComponentLoader } from '../pipeline/components.ts'
import { inputsOf, type Results } from '../pipeline/inputs.ts'
import { diagnosticOf } from '../pipeline/report.ts'
import { openToolchain, type Toolchain } from '../pipeline/toolchain.ts'
import { read } from '../read/index.ts'
import type { CustomComponents } from '../theme/custom/build.ts'
import { createQueue } from './queue.ts'
import { hasSameCode } from './same-code.ts'
import { withSavedText } from './saved-text.ts'
import { createWatcher } from './watcher.ts'

/** What changed since the last build that was seen through, and when that was first noticed. */
export interface Change {
  paths: string[]
  started: number
}

/** One build, from the moment that its files are read. */
export interface Rebuild extends Change {
  config: LoadedOptions
  options: Options
  cache: Cache
  reading: Reading
  components?: CustomComponents
  /** Whether later changes have made this rebuild pointless. */
  isStale(): boolean
}

/** What is done with each build, as its results come in. */
export interface BuildListener {
  onReading?(rebuild: Rebuild): Promise<void>
  /** Whether anyone is looking at demos, for whom the CSS is worth a compile of its own. */
  hasOpenPages?(): boolean
  onStylesheet?(rebuild: Pick<Rebuild, 'reading' | 'options'>, stylesheet: Stylesheet): void
  /** Waits while open pages take in what they were last told. */
  waitForPages?(): Promise<void>
  /** Gives the site that it made, whose assets are then followed too. */
  onEvaluation(rebuild: Rebuild, evaluation: Evaluation): Promise<Site | undefined>
  onFailure(diagnostic: Diagnostic): void
}

export interface ProjectWatcher {
  /** Waits until every change that was noticed has been built. */
  settled(): Promise<void>
  close(): Promise<void>
}

/**
 * Builds, and builds again after each change. Reading and compiling queue apart, so that a save is read, and can be
 * shown, while Sass is still at the save before.
 */
export function watchProject(
  load: () => Promise<LoadedOptions>,
  listener: BuildListener,
  poll?: boolean,
): ProjectWatcher {
  let project: { config: LoadedOptions; toolchain: Toolchain } | undefined
  let configIsStale = true
  let change: Change = { paths: [], started: Date.now() }
  let saves = 0
  let next: Rebuild | undefined
  let closed = false
  const results: Results = {}
  const loader = createComponentLoader()
  const reads = createQueue(() => reportingErrors(readProject))
  const compiles = createQueue(() => reportingErrors(compileProject))
  const watcher = createWatcher(onFilesChanged, { poll })

  function onFilesChanged(paths: string[]): void {
    saves++
    change = {
      paths: [...new Set([...change.paths, ...paths])],
      started: change.paths.length > 0 ? change.started : Date.now(),
    }
    configIsStale ||= paths.some((file) => project?.config.configFiles.includes(file))
    reads.request()
  }

  function watchInputs(since: number): void {
    if (!project || closed) return
    const { options, configFiles } = project.config
    const { files, folders } = inputsOf(options, results)
    watcher.setInputs({ files: [...files, ...configFiles, ...loader.inputs()], folders }, options.out, since)
  }

  async function reportingErrors(job: () => Promise<void>): Promise<void> {
    try {
      if (!closed) await job()
    } catch (error) {
      if (!closed) listener.onFailure(diagnosticOf(error))
    }
  }

  async function reopen(): Promise<void> {
    const config = await load()
    await compiles.idle()
    results.evaluation &&= { ...results.evaluation, stylesheet: undefined }
    await project?.toolchain.close()
    project = { config, toolchain: openToolchain(config.options, { watch: true }) }
    watchInputs(Date.now())
  }

  /** A saved style reaches the demos before anything else is brought up to date. */
  async function sendCssFirst(options: Options, { compiler }: Toolchain): Promise<void> {
    const { reading: before, evaluation } = results
    if (!before || !evaluation || !listener.hasOpenPages?.()) return
    const reading = withSavedText(before, change.paths)
    if (hasSameCode(before, reading)) return
    const stylesheet = await compileCssOnly(reading, evaluation, options, compiler)
    if (!stylesheet || closed) return
    listener.onStylesheet?.({ reading, options }, stylesheet)
    await listener.waitForPages?.()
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
    await sendCssFirst(options, toolchain)
    const [reading, components] = await Promise.all([read(options, toolchain.cache), loader.load(options)]).catch(
      (error) => {
        watchInputs(since)
        throw error
      },
    )
    results.reading = reading
    next = {
      ...change,
      config,
      options,
      cache: toolchain.cache,
      reading,
      components,
      isStale: () => closed || saves !== save,
    }
    await listener.onReading?.(next)
    compiles.request()
  }

  async function compileProject(): Promise<void> {
    const rebuild = next
    if (!project || !rebuild || rebuild.isStale()) return
    const { toolchain } = project
    try {
      const onStylesheet = (stylesheet: Stylesheet): void => listener.onStylesheet?.(rebuild, stylesheet)
      const evaluation = await evaluate(rebuild.reading, rebuild.options, { ...toolchain, onStylesheet })
      // A compile that fails names only the files that it got to, and the fix may be in any of the others.
      const before = evaluation.failure ? (results.evaluation?.loaded ?? []) : []
      results.evaluation = { ...evaluation, loaded: [...new Set([...evaluation.loaded, ...before])] }
      results.site = (await listener.onEvaluation(rebuild, evaluation)) ?? results.site
    } finally {
      if (!rebuild.isStale()) change = { paths: [], started: 0 }
      toolchain.prune()
      watchInputs(rebuild.started)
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
      await watcher.close()
      await loader.close()
      await reads.idle()
      await project?.toolchain.close()
    },
  }
}
