import type { Diagnostic } from '../model/diagnostic.ts'
import type { Library } from '../model/library.ts'
import type { Options } from '../model/options.ts'
import type { Site } from '../model/site.ts'
import type { SiteFile } from '../model/site-file.ts'
import { type Analysis, analyzeWith } from './analyze.ts'
import { type Inputs, inputsOf } from './inputs.ts'
import type { Log } from './log.ts'
import { type Rendering, renderAll } from './render.ts'
import { prepareStamp } from './stamp.ts'
import type { Summary } from './summary.ts'
import { type Toolchain, withToolchain } from './toolchain.ts'

async function make(
  options: Options,
  toolchain: Toolchain,
  { root, log }: { root?: string; log?: Log },
): Promise<Rendering & { analysis: Analysis }> {
  log?.progress('Compiling')
  const analysis = await analyzeWith(options, toolchain)
  toolchain.stopCompiler()
  log?.progress('Rendering')
  return { ...(await renderAll(analysis, options, toolchain, { root })), analysis }
}

export interface BuiltSite {
  site: Site
  files: SiteFile[]
  library: Library
  /** Of making the site. Their files are relative to `summary.root`. */
  diagnostics: Diagnostic[]
  summary: Summary
}

/** The whole site, in memory, for a host that writes it itself. */
export function buildSite(options: Options, { root }: { root?: string } = {}): Promise<BuiltSite> {
  return withToolchain(options, async (toolchain) => {
    const { site, files, summary } = await make(options, toolchain, { root })
    return { site, files, library: site.library, diagnostics: summary.diagnostics, summary }
  })
}

/** The remedy may lie outside the inputs: Sass does not name a file that it missed, and Pagefind needs its binary. */
function mayDifferNextTime({ evaluation }: Analysis, { diagnostics }: Summary): boolean {
  return evaluation.failure !== undefined || diagnostics.some(({ code }) => code === 'no-full-text')
}

/** Builds the site into its folder, and leaves a stamp for the next build. */
export function buildFolder(
  options: Options,
  settings: { force?: boolean; log: Log },
): Promise<{ summary: Summary; outcome: string }> {
  const started = Date.now()
  return withToolchain(options, async (toolchain) => {
    const { analysis, ...rendering } = await make(options, toolchain, settings)
    const { site, files, summary } = rendering
    const findInputs = (): Inputs => inputsOf(options, { ...analysis, site })
    const stamp = mayDifferNextTime(analysis, summary) ? undefined : prepareStamp(options, findInputs, started)
    const { publish } = await import('./publish.ts')
    const { whole, outcome } = await publish(rendering, options, settings)
    if (whole)
      stamp?.(
        files.map((file) => file.path),
        summary,
      )
    return { summary, outcome }
  })
}
