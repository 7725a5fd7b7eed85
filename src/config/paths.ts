import { createRequire } from 'node:module'
import path from 'node:path'
import picomatch from 'picomatch'
import { kindAt } from '../support/paths.ts'
import { UserError } from '../support/user-error.ts'
import type { ValidConfig } from './schema.ts'
import { type ConfigSource, locateOption } from './source.ts'

/** Resolves the path that an option names, and refuses one that leads nowhere. */
export function existing(source: ConfigSource, option: string, kind: 'file' | 'folder', written: string): string {
  const resolved = path.resolve(source.folder, written)
  const found = kindAt(resolved)
  if (found === kind) return resolved
  const message = `\`${option}\` names ${written}, which ${found ? `is not a ${kind}` : 'does not exist'}.`
  const remedy = `Give the path of a ${kind}, relative to ${source.file ? 'this file' : 'the project folder'}.`
  throw new UserError({ code: 'missing-path', message, remedy, ...locateOption(source, option.split('.')) }, 2)
}

/** A folder, a file or a glob, which a `!` before it leaves out. */
function resolveDemoPlace(written: string, source: ConfigSource): string {
  if (written.startsWith('!')) return `!${path.resolve(source.folder, written.slice(1))}`
  const resolved = path.resolve(source.folder, written)
  if (kindAt(resolved) || picomatch.scan(written).isGlob) return resolved
  return existing(source, 'demos.from', 'folder', written)
}

/** A URL stays as it is. A path may also start with the name of an installed package. */
function resolveDemoFile(written: string, option: string, source: ConfigSource): string {
  if (/^https?:\/\//i.test(written)) return written
  const folders = ['', ...(createRequire(path.join(source.folder, 'config')).resolve.paths('package') ?? [])]
  const candidates = folders.map((folder) => path.resolve(source.folder, folder, written))
  return candidates.find((file) => kindAt(file) === 'file') ?? existing(source, option, 'file', written)
}

function resolveDemos(demos: NonNullable<ValidConfig['demos']>, source: ConfigSource): ValidConfig['demos'] {
  const { from, head, scripts, styles, templatePaths } = demos
  return {
    ...demos,
    from: Array.isArray(from) ? from.map((place) => resolveDemoPlace(place, source)) : from,
    head: head?.map((each) => (each.includes('<') ? each : resolveDemoFile(each, 'demos.head', source))),
    scripts: scripts?.map((each) => resolveDemoFile(each, 'demos.scripts', source)),
    styles: styles?.map((each) => resolveDemoFile(each, 'demos.styles', source)),
    templatePaths: templatePaths?.map((each) => existing(source, 'demos.templatePaths', 'folder', each)),
  }
}

/** A `!` before a glob leaves its files out, unless a file really has that name. */
function resolveSource(written: string, { folder }: ConfigSource): string {
  const resolved = path.resolve(folder, written)
  return written.startsWith('!') && !kindAt(resolved) ? `!${path.resolve(folder, written.slice(1))}` : resolved
}

/** What names no file or folder may be a git ref or a version of a package. */
function resolveIfThere(written: string, { folder }: ConfigSource): string {
  return kindAt(path.resolve(folder, written)) ? path.resolve(folder, written) : written
}

function resolveAlias(alias: Record<string, string>, { folder }: ConfigSource): Record<string, string> {
  return Object.fromEntries(Object.entries(alias).map(([name, target]) => [name, path.resolve(folder, target)]))
}

function resolveComponents(
  components: Record<string, string | undefined>,
  source: ConfigSource,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(components).map(([name, file = '']) => [name, existing(source, `components.${name}`, 'file', file)]),
  )
}

/** The config with absolute paths, and without the options that it leaves unset. The entry is resolved later. */
export function resolvePaths(config: ValidConfig, source: ConfigSource): ValidConfig {
  const { src, out, content, loadPaths, logo, customCss, package: manifest } = config
  const resolved: ValidConfig = {
    ...config,
    src: src?.length ? src.map((each) => resolveSource(each, source)) : undefined,
    alias: config.alias && resolveAlias(config.alias, source),
    changes: config.changes && resolveIfThere(config.changes, source),
    out: out && path.resolve(source.folder, out),
    content: content && existing(source, 'content', 'folder', content),
    loadPaths: loadPaths?.map((each) => existing(source, 'loadPaths', 'folder', each)),
    logo: logo && existing(source, 'logo', 'file', logo),
    favicon: config.favicon && existing(source, 'favicon', 'file', config.favicon),
    components: config.components && resolveComponents(config.components, source),
    customCss: customCss?.map((each) => existing(source, 'customCss', 'file', each)),
    demos: config.demos && resolveDemos(config.demos, source),
    package: typeof manifest === 'string' ? existing(source, 'package', 'file', manifest) : manifest,
  }
  return Object.fromEntries(Object.entries(resolved).filter(([, value]) => value !== undefined))
}

/** People name the entry point from the project or from the source folder; both are taken. */
export function resolveEntry(entries: string[], source: ConfigSource, src: string[]): string | string[] {
  const files = entries.map((entry) => {
    const candidates = [source.folder, ...src].map((folder) => path.resolve(folder, entry))
    return candidates.find((file) => kindAt(file) === 'file') ?? existing(source, 'entry', 'file', entry)
  })
  return files.length === 1 && files[0] ? files[0] : files
}
