import type { Cache } from '../model/cache.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Options } from '../model/options.ts'
import type { Site } from '../model/site.ts'
import type { Feature, SiteFile } from '../model/site-file.ts'
import { noticesFile } from '../output/notices.ts'
import { playgroundFeature } from '../playground/index.ts'
import { fullTextFiles, searchFeature } from '../search/index.ts'
import type { CustomComponents } from '../theme/custom/build.ts'
import { renderSite } from '../theme/index.ts'
import type { Analysis } from './analyze.ts'

export interface Hosting {
  /** An absolute URL path, for a site whose links cannot be relative. */
  root?: string
  /** The host's own, whose scripts run before the others. */
  features?: Feature[]
  components?: CustomComponents
}

/** Every file of the site but the full-text index. Nothing is rendered yet. */
export function listFiles(site: Site, analysis: Analysis, options: Options, hosting: Hosting = {}): SiteFile[] {
  const { reading, evaluation } = analysis
  const features = [...(hosting.features ?? []), searchFeature(site.names)]
  if (options.playground) features.push(playgroundFeature({ reading, evaluation, options, urlMap: site.urlMap }))
  return [
    ...renderSite(site, { features, root: hosting.root }, hosting.components),
    ...features.flatMap(({ files }) => files),
    noticesFile,
  ]
}

/** Runs Pagefind, which is a process of its own. */
export async function indexFullText(
  site: Site,
  cache: Cache,
): Promise<{ files: SiteFile[]; diagnostics: Diagnostic[] }> {
  const diagnostics: Diagnostic[] = []
  const files = await fullTextFiles(site.documents(), cache, (diagnostic) => diagnostics.push(diagnostic), {
    lang: site.lang,
  })
  return { files, diagnostics }
}

/** While some pages wait for Shiki, others are rendered. */
const FILES_AT_ONCE = 24

/** The same files, with their content made. */
export async function renderFiles(files: SiteFile[]): Promise<SiteFile[]> {
  const rendered: SiteFile[] = []
  const queue = files.entries()
  async function renderNext(): Promise<void> {
    for (const [index, file] of queue) {
      const made = await file.content()
      // A page is a string of many small pieces, which would all stay on the heap.
      const content = typeof made === 'string' ? Buffer.from(made) : made
      rendered[index] = { path: file.path, content: () => content }
    }
  }
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, renderNext))
  return rendered
}
