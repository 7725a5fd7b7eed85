import path from 'node:path'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Options } from '../model/options.ts'
import { kindAt } from '../support/paths.ts'
import { loadCodeThemes } from './code-themes.ts'
import type { Config } from './config.ts'
import { defaultOptions } from './defaults.ts'
import { discoverConfig } from './discover.ts'
import { resolveEntry, resolvePaths } from './paths.ts'
import { guardPlugin, refuseUnknownRules } from './plugins.ts'
import type { BuildFacts } from './project/build-facts.ts'
import { buildFactFiles } from './project/index.ts'
import { fromSassdoc } from './sassdoc.ts'
import { configSchema, type ValidConfig } from './schema.ts'
import { importedFiles } from './script-imports.ts'
import type { ConfigSource } from './source.ts'
import { sourceOptions } from './sources.ts'
import { validate } from './validate.ts'

export type { Config }

export interface ConfigRequest {
  cwd: string
  configFile?: string
  /** Flags, or the integration's options. Their paths are relative to `cwd`. */
  overrides: Config
  /** `false` for a command that reads no Sass, and so need not find any. */
  needsSource?: boolean
  /** How the host's bundler loads Sass. */
  bundler?: BuildFacts
  /** For a folder that is not the user's own, whose config script must not run. */
  skipsConfig?: boolean
}

export interface LoadedOptions {
  options: Options
  /** Their `file` is absolute. */
  diagnostics: Diagnostic[]
  /** The absolute path of every file that the options follow from, whether or not it exists yet. */
  configFiles: string[]
}

interface Layer {
  config: ValidConfig
  source: ConfigSource
}

/** Sass searches these after its load paths. As a part of the options, they count for the cache and the watcher. */
function sassPathFolders(): string[] {
  return (process.env.SASS_PATH ?? '').split(path.delimiter).flatMap((folder) => (folder ? path.resolve(folder) : []))
}

function merge(layers: Layer[]): ValidConfig {
  const configs = layers.map(({ config, source }) => resolvePaths(config, source))
  return {
    ...Object.assign({}, ...configs),
    loadPaths: [...new Set([...configs.toReversed().flatMap(({ loadPaths = [] }) => loadPaths), ...sassPathFolders()])],
    alias: Object.assign({}, ...configs.map(({ alias }) => alias)),
    check: Object.assign({}, ...configs.map(({ check }) => check)),
  }
}

/** Merges, from weakest to strongest: the defaults, SassDoc's config, Sassfolio's, and the overrides. */
export async function loadOptions(request: ConfigRequest): Promise<LoadedOptions> {
  const { cwd, configFile, overrides, needsSource = true } = request
  const found = request.skipsConfig ? { sassdoc: [], own: [], candidates: [] } : await discoverConfig(cwd, configFile)
  const inherited = found.sassdoc.map((source) => ({ ...fromSassdoc(source), source }))
  const own: ConfigSource[] = [...found.own, { value: overrides, folder: cwd }]
  const layers = [...inherited, ...own.map((source) => ({ config: validate(configSchema, source), source }))]
  const config = merge(layers)

  const sources = sourceOptions(config, cwd, needsSource, request.bundler)
  const { src } = sources
  // Whatever deployed SassDoc's site looks for it in SassDoc's folder.
  const out = path.join(cwd, inherited.length > 0 && found.own.length === 0 ? 'sassdoc' : 'site')
  const content = path.join(cwd, 'content')
  const entryLayer = layers.findLast((layer) => layer.config.entry)
  const themesLayer = layers.findLast((layer) => layer.config.codeThemes)
  const pluginLayer = layers.findLast((layer) => layer.config.plugins)
  const plugins = pluginLayer?.config.plugins?.map((plugin) => guardPlugin(plugin, pluginLayer.source))
  for (const layer of layers) refuseUnknownRules(layer.config.check?.rules ?? {}, plugins ?? [], layer.source)
  const options: Options = {
    ...defaultOptions(cwd, src, out),
    content: kindAt(content) === 'folder' ? content : undefined,
    ...config,
    ...sources,
    entry: config.entry && entryLayer && resolveEntry(config.entry, entryLayer.source, src),
    codeThemes: config.codeThemes && themesLayer && (await loadCodeThemes(config.codeThemes, themesLayer.source)),
    plugins,
    check: { rules: {}, ...config.check },
  }
  return {
    options,
    diagnostics: [
      ...layers.flatMap(({ source }) => source.encodingWarning ?? []),
      ...inherited.flatMap(({ diagnostics }) => diagnostics),
    ],
    configFiles: [
      ...found.candidates,
      ...layers.flatMap(({ source: { file } }) => (file && /\.[cm]?js$/i.test(file) ? importedFiles(file) : [])),
      ...buildFactFiles(cwd),
      ...inherited.flatMap(({ files }) => files),
      ...(config.content ? [] : [content]),
    ],
  }
}
