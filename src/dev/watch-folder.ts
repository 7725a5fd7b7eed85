import type { LoadedOptions } from '../config/index.ts'
import { analysisOf } from '../pipeline/analyze.ts'
import { generateSite } from '../pipeline/build.ts'
import type { Log } from '../pipeline/log.ts'
import { publish } from '../pipeline/publish.ts'
import { createReporter } from './reporter.ts'
import { type BuildListener, type ProjectWatcher, watchProject } from './watch-project.ts'

/** Keeps the output folder as `build` would write it. */
export function watchFolder(
  load: () => Promise<LoadedOptions>,
  { force, poll, log }: { force?: boolean; poll?: boolean; log: Log },
): ProjectWatcher {
  const report = createReporter(log)
  const listener: BuildListener = {
    async onEvaluation(rebuild, evaluation) {
      if (rebuild.isStale()) return undefined
      const { reading, options, cache, components } = rebuild
      const built = await generateSite(
        await analysisOf(reading, evaluation, options, cache),
        options,
        { cache },
        {
          components,
        },
      )
      if (rebuild.isStale()) return built.site
      const { outcome } = await publish(built, options, { force, log })
      report(rebuild, outcome, built.summary)
      return built.site
    },
    onFailure: (diagnostic) => log.diagnostics([diagnostic]),
  }
  return watchProject(load, listener, poll)
}
