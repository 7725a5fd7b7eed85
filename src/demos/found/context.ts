import type { DemoSourceContext } from '../../model/demo.ts'
import type { Options } from '../../model/options.ts'

/** Sassfolio's own sources are given more than a plugin's. */
export interface OwnSourceContext extends DemoSourceContext {
  options: Options
  /** As `readFile`, for a file that a template includes, which need not be listed. */
  readIncluded(path: string): string | undefined
}
