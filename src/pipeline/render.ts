import { setImmediate as nextTurn } from 'node:timers/promises'
import { check } from '../check/index.ts'
import type { Cache } from '../model/cache.ts'
import type { Options } from '../model/options.ts'
import type { Site } from '../model/site.ts'
import type { SiteFile } from '../model/site-file.ts'
import { plan } from '../plan/index.ts'
import type { RenderCache } from '../plan/render-cache.ts'
import type { Analysis } from './analyze.ts'
import { fullText, type Hosting, siteFiles } from './compose.ts'
import { type Summary, summarize } from './summary.ts'

export interface Rendering {
  site: Site
  /** With their content made. */
  files: SiteFile[]
  summary: Summary
}

async function rendered(files: SiteFile[]): Promise<SiteFile[]> {
  const done: SiteFile[] = []
  for (const file of files) {
    const content = await file.content()
    done.push({ path: file.path, content: () => content })
    // Pagefind is fed through a pipe, which moves only between turns of the event loop.
    await nextTurn()
  }
  return done
}

/** Makes the whole site in memory. Pagefind indexes on one core while the pages render on another. */
export async function renderAll(
  analysis: Analysis,
  options: Options,
  { cache, renderCache }: { cache: Cache; renderCache?: RenderCache },
  hosting?: Hosting,
): Promise<Rendering> {
  const { reading, evaluation, outline } = analysis
  const site = plan({ reading, evaluation, outline, options, renderCache })
  const renderAndCheck = async () => {
    await nextTurn()
    const files = await rendered(siteFiles(site, analysis, options, hosting))
    return { files, checked: check(reading, evaluation, options, outline) }
  }
  const [index, { files, checked }] = await Promise.all([fullText(site, cache), renderAndCheck()])
  const summary = summarize(reading.root, site.library, checked, [...site.diagnostics, ...index.diagnostics])
  return { site, files: [...files, ...index.files], summary }
}
