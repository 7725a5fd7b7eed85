import { check } from '../check/index.ts'
import { evaluate } from '../evaluate/index.ts'
import type { Cache } from '../model/cache.ts'
import type { Options } from '../model/options.ts'
import type { Site } from '../model/site.ts'
import type { SiteFile } from '../model/site-file.ts'
import { createHighlight, type Highlight } from '../plan/highlight/index.ts'
import { codeColorsOf } from '../plan/highlight/themes.ts'
import { warmUp } from '../plan/highlight/warm-up.ts'
import { plan } from '../plan/index.ts'
import { highlightSources } from '../plan/source.ts'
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

    const highlight = createHighlight(cache, codeColorsOf(options.codeThemes))
    warmUp(highlight)
    log?.progress('Reading')
    const reading = await read(options, cache)

    log?.progress(`Compiling ${formatCount(reading.files.length, 'file')}`)
    const evaluating = evaluate(reading, options, { compiler, cache })
    highlightSources(reading, options, highlight)
    const evaluation = await evaluating
    stopCompiler()

    log?.progress('Rendering')
    const analysis = await analysisOf(reading, evaluation, options, cache)
    return generateSite(analysis, options, { cache, highlight }, { root, components: await components })
  }).finally(loader.close)
}

/** The stages after Sass. `build --watch` calls them itself, since it keeps its compiler running. */
export async function generateSite(
  analysis: Analysis,
  options: Options,
  { cache, highlight }: { cache: Cache; highlight?: Highlight },
  hosting: Hosting,
): Promise<BuiltSite> {
  const { reading, evaluation, outline, found } = analysis
  const diff = await changesOf(analysis, options, cache)
  const site = plan({ reading, evaluation, outline, found, options, cache, diff, highlight })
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
