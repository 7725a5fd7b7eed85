import type { LoadedOptions } from '../config/index.ts'
import { analysisOf } from '../pipeline/analyze.ts'
import type { Log } from '../pipeline/log.ts'
import { publish } from '../pipeline/publish.ts'
import { renderAll } from '../pipeline/render.ts'
import { outline } from '../plan/outline/index.ts'
import { announcer } from './announce.ts'
import { type Audience, type Following, followProject } from './follow.ts'

/** Keeps the output folder as `build` would write it. */
export function watchFolder(
  load: () => Promise<LoadedOptions>,
  { force, poll, log }: { force?: boolean; poll?: boolean; log: Log },
): Following {
  const announce = announcer(log)
  const audience: Audience = {
    async onEvaluation(round, evaluation) {
      if (round.isStale()) return undefined
      const { reading, options, cache } = round
      const rendering = await renderAll(analysisOf(reading, evaluation, outline(reading, options)), options, {
        cache,
      })
      if (round.isStale()) return rendering.site
      const { outcome } = await publish(rendering, options, { force, log })
      announce(round, outcome, rendering.summary)
      return rendering.site
    },
    onFailure: (diagnostic) => log.diagnostics([diagnostic]),
  }
  return followProject(load, audience, poll)
}
