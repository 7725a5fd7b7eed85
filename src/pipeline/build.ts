import { check } from '../check/index.ts'
import { evaluate } from '../evaluate/index.ts'
import type { Cache } from '../model/cache.ts'
import type { Options } from '../model/options.ts'
import type { Site } from '../model/site.ts'
import type { SiteFile } from '../model/site-file.ts'
import { plan } from '../plan/index.ts'
import { editorSassNote } from '../playground/sass-version.ts'
import { read } from '../read/index.ts'
import { formatCount } from '../support/plural.ts'
import { type Analysis, analysisOf } from './analyze.ts'
import { changesOf } from './changes.ts'
import { createComponentLoader } from './components.ts'
import type { Log } from './log.ts'
import { outsideFileNotes } from './outside-files.ts'
import { type Hosting, indexFullText, listFiles, renderFiles } from './render.ts'
import { type Summary, summarize } from './summary.ts'
import { withToolchain } from './toolchain.ts'

export interface BuiltSite {
  analysis: Analysis
  site: Site
  /** Already rendered. */
  files: SiteFile[]
  summary: Summary
}

interface BuildSettings {
  /** An absolute URL path, for a site whose links cannot be relative. */
  root?: string
  log?: Log
}

/** Builds the whole site in memory. The host decides where it is written. */
export function buildSite(options: Options, { root, log }: BuildSettings = {}): Promise<BuiltSite> {
  const loader = createComponentLoader()
  return withToolchain(options, async ({ compiler, cache, stopCompiler }) => {
    const components = loader.load(options)
    // Astro works beside Sass, so it may fail before anything waits for it.
    components.catch(() => {})

    log?.progress('Reading')
    const reading = await read(options, cache)

    log?.progress(`Compiling ${formatCount(reading.files.length, 'file')}`)
    const evaluation = await evaluate(reading, options, { compiler, cache })
    stopCompiler()

    log?.progress('Rendering')
    return generateSite(await analysisOf(reading, evaluation, options, cache), options, cache, {
      root,
      components: await components,
    })
  }).finally(loader.close)
}

/** The stages after Sass. `build --watch` calls them itself, since it keeps its compiler running. */
export async function generateSite(
  analysis: Analysis,
  options: Options,
  cache: Cache,
  hosting: Hosting,
): Promise<BuiltSite> {
  const { reading, evaluation, outline, found } = analysis
  const site = plan({
    reading,
    evaluation,
    outline,
    found,
    options,
    cache,
    diff: await changesOf(analysis, options, cache),
  })
  const [index, files] = await Promise.all([
    indexFullText(site, cache),
    renderFiles(listFiles(site, analysis, options, hosting)),
  ])
  const checked = check(reading, evaluation, options, outline, found)
  const editorNote = options.playground && evaluation.sass ? editorSassNote(evaluation.sass) : []
  const later = [...site.diagnostics, ...index.diagnostics, ...editorNote, ...outsideFileNotes(analysis, site, options)]
  const summary = summarize({ reading, evaluation, options, library: site.library, outline }, checked, later)
  return { analysis, site, files: [...files, ...index.files], summary }
}
