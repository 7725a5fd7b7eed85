import type { Options } from '../model/options.ts'
import { type BuiltSite, buildSite } from './build.ts'
import { prepareFingerprint } from './fingerprint.ts'
import { inputsOf } from './inputs.ts'
import type { Log } from './log.ts'
import { publish } from './publish.ts'
import type { Summary } from './summary.ts'

/** The remedy may lie outside the inputs: Sass does not name a file that it missed, and Pagefind needs its binary. */
function mayDifferNextTime({ analysis, summary }: BuiltSite): boolean {
  return analysis.evaluation.failure !== undefined || summary.diagnostics.some(({ code }) => code === 'no-full-text')
}

/** Builds the site into its folder, and saves a fingerprint by which the next build can tell that nothing changed. */
export async function buildFolder(
  options: Options,
  settings: { force?: boolean; log: Log },
): Promise<{ summary: Summary; outcome: string }> {
  const started = Date.now()
  const built = await buildSite(options, settings)
  const { analysis, site, files, summary } = built
  const saveFingerprint = mayDifferNextTime(built)
    ? undefined
    : prepareFingerprint(options, () => inputsOf(options, { ...analysis, site }), started)
  const { whole, outcome } = await publish(built, options, settings)
  const paths = files.map((file) => file.path)
  if (whole) saveFingerprint?.(paths, summary)
  return { summary, outcome }
}
