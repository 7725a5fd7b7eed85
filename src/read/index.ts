import path from 'node:path'
import { searchPathsFor } from '../compiler/paths.ts'
import { preprocess } from '../compiler/preprocess.ts'
import { fileTree } from '../compiler/sources.ts'
import type { Cache } from '../model/cache.ts'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Options } from '../model/options.ts'
import type { Load, Reading, SourceFile } from '../model/reading.ts'
import { resolveUrl, type SearchPaths } from '../sass/resolve.ts'
import { joinPath } from '../sass/resolve-file.ts'
import { syntaxOf } from '../sass/syntax.ts'
import { noCache } from '../support/no-cache.ts'
import { cached } from './cached.ts'
import type { Settings } from './comment-reader.ts'
import { readContent } from './content/index.ts'
import { readReadme } from './content/readme.ts'
import { mergeDescriptions } from './descriptions.ts'
import { annotationsFor } from './dialects/sassdoc-annotations.ts'
import { emptyReading, type FileReading } from './file-reading.ts'
import { findFiles } from './find-files.ts'
import { link } from './link.ts'
import { type Loaded, loadText } from './load-text.ts'
import { addMarkupFiles } from './markup-files.ts'
import { Modules } from './modules/modules.ts'
import { assignReach, reachOf, urlPrefix } from './modules/reach.ts'
import { kssOfOtherStylesheets } from './other-stylesheets.ts'
import { manifestFor, packageFacts } from './package-facts.ts'
import { readFile } from './read-file.ts'
import { rolesOf } from './roles.ts'

/** Reads the library's Sass and Markdown. A file that cannot be read is a diagnostic, and the rest is still read. */
export async function read(options: Options, cache: Cache): Promise<Reading> {
  const { root, files: paths, others } = findFiles(options)
  const diagnostics: Diagnostic[] = []
  const manifest = manifestFor(root, options)
  const facts = packageFacts(manifest, root, options, diagnostics)
  const texts = paths.map((file) => ({ file, ...loadSass(root, file) }))
  const resolve = loadResolver(texts, searchPathsFor(root, options, facts))
  const prefix = urlPrefix(root, options.projectRoot, facts)
  const roles = rolesOf(paths)

  const dialects = (options.plugins ?? []).flatMap((plugin) => plugin.dialects ?? [])
  const settings = { annotations: annotationsFor(options), autofill: options.autofill, dialects }
  // No key can cover what the functions of a custom annotation or of a plugin's dialect do.
  const sassCache = options.annotations.length > 0 || dialects.length > 0 ? noCache : cache
  const readings: FileReading[] = []
  for (const loaded of texts) readings.push(await readSource(loaded, settings, sassCache))
  for (const reading of readings) for (const load of reading.loads) load.file = resolve(load, reading.path)
  const modules = new Modules(readings)
  const files = readings.map((reading, index) =>
    sourceFile(reading, texts[index] as Loaded, roles[index] ?? 'library', reachOf(reading.path, prefix, modules)),
  )
  for (const file of files) file.exports = modules.exportedIds(file.path)
  assignReach(files, facts, modules)
  link(readings, files, modules, options)

  const parsedItems = readings.flatMap((reading) => reading.parsedItems)
  const known = parsedItems.map(({ item }) => item)
  const readCss = (loaded: Loaded & { file: string }): Promise<FileReading> => readSource(loaded, settings, sassCache)
  const items = [...known, ...(await kssOfOtherStylesheets({ root, files: others, known }, readCss, diagnostics))]

  const inputs = [
    ...(manifest ? [manifest] : []),
    ...others.map((file) => path.join(root, file)),
    ...addMarkupFiles(items, root, options.out, diagnostics),
  ]
  const content = await readContent(root, options, cache, diagnostics)
  mergeDescriptions(items, content)
  const { readme, inputs: readmePaths } = readReadme(root, facts, options)
  return {
    root,
    package: facts,
    files,
    items,
    anchors: readings.flatMap(({ anchors }) => anchors),
    groups: groupsOf(readings),
    content,
    readme,
    sassdoc: readings.flatMap(({ sassdoc }) => sassdoc),
    inputs: [...inputs, ...readmePaths],
    diagnostics: [...readings.flatMap((reading) => reading.diagnostics), ...diagnostics],
  }
}

function loadSass(root: string, file: string): Loaded {
  const location = path.join(root, file)
  const loaded = loadText(location, file)
  return { ...loaded, text: loaded.text && preprocess(loaded.text, location) }
}

/** Gives the library's file that a load reaches, or nothing where Sass would load a file from elsewhere. */
function loadResolver(
  texts: (Loaded & { file: string })[],
  searchPaths: SearchPaths,
): (load: Load, from: string) => string | undefined {
  const pathOf = (file: string): string => joinPath(searchPaths.root, file)
  const files = new Map(texts.map(({ file }) => [pathOf(file), file]))
  const tree = fileTree(Object.fromEntries(texts.map(({ file, text = '' }) => [pathOf(file), text])))
  return ({ rule, url }, from) => {
    const [found = ''] = resolveUrl({ url, fromImport: rule === 'import', from: pathOf(from) }, searchPaths, tree)
    return found === pathOf(from) ? undefined : files.get(found)
  }
}

async function readSource(
  { file, text, diagnostics }: Loaded & { file: string },
  settings: Settings,
  cache: Cache,
): Promise<FileReading> {
  const reading =
    text === undefined
      ? { ...emptyReading(file), unreadable: true }
      : await cached(cache, ['sass', file, text], () => readFile(file, text, settings))
  reading.diagnostics.unshift(...diagnostics)
  return reading
}

function sourceFile(
  reading: FileReading,
  { text = '', transcoded }: Loaded,
  role: SourceFile['role'],
  reach: SourceFile['reach'],
): SourceFile {
  const { path, unreadable, description, introductions, properties, groups, hasStyles } = reading
  const loads = reading.loads.map(({ rule, url, line, file }) => ({ rule, url, line, file }))
  const syntax = syntaxOf(path)
  // Sass finds a file only by a lower-case extension, and by the very code points of its name.
  const isMissedBySass = !/\.s[ac]ss$/.test(path) || path !== path.normalize('NFC')
  return {
    path,
    text,
    syntax,
    transcoded: transcoded || isMissedBySass,
    unreadable,
    role,
    description,
    introductions,
    properties,
    groups,
    reach,
    loads,
    exports: {},
    hasStyles,
    uses: [],
    keyReads: [],
  }
}

/** The first title and every description that each group is given. */
function groupsOf(readings: FileReading[]): Reading['groups'] {
  const groups = new Map<string, Reading['groups'][number]>()
  for (const { name, title, description } of readings.flatMap(({ groupTexts }) => groupTexts)) {
    const known = groups.get(name)
    const texts = known?.description?.includes(description ?? '')
      ? [known.description]
      : [known?.description, description]
    groups.set(name, {
      name,
      title: known?.title ?? title,
      description: texts.filter(Boolean).join('\n\n') || undefined,
    })
  }
  return [...groups.values()]
}
