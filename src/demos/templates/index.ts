import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { runInNewContext } from 'node:vm'
import type { Diagnostic } from '../../model/diagnostic.ts'
import type { Options } from '../../model/options.ts'
import { statsOf, storedPath } from '../../support/paths.ts'
import type { Engine, FindTemplate, Template, TemplateData } from './engine.ts'
import { locateEngine } from './engines.ts'
import { findInclude, isInside } from './includes.ts'

/** What rendering needs from its caller. Paths are absolute. */
export interface TemplateHost {
  options: Options
  /** The text of a file. The caller makes it known to the cache and the dev server. */
  read(file: string): string | undefined
  report(diagnostic: Diagnostic): void
  /** How much a template that fails matters. */
  severity: 'warning' | 'info'
  /** Templates that have a name and need no path. */
  findNamed?(name: string): Template | undefined
}

/** The folder of the package in node_modules that holds the file, unless the project itself lies in that package. */
function installedPackageOf(file: string, projectRoot: string): string | undefined {
  const folder = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+|^node_modules\/(?:@[^/]+\/)?[^/]+/.exec(
    storedPath(projectRoot, file),
  )
  return folder ? path.resolve(projectRoot, folder[0]) : undefined
}

function finderFor({ file }: Template, { options, read, findNamed }: TemplateHost): FindTemplate {
  const { projectRoot, src, demos } = options
  const own = installedPackageOf(file, projectRoot) ?? projectRoot
  const sourceFolders = src.filter((each) => statsOf(each)?.isDirectory())
  // A name may start with the source folder's own: `kit/button/macro.njk` in `src/kit`.
  const parents = sourceFolders.map((each) => path.dirname(each)).filter((each) => isInside(own, realpathSync(each)))
  const bounds = [...(demos.templatePaths ?? []), ...sourceFolders, own, ...parents]
  return (name, from) => {
    const named = findNamed?.(name)
    if (named) return named
    const found = findInclude(name, from, bounds)
    const text = found && read(found)
    return found && text !== undefined ? { text, file: found } : undefined
  }
}

/** The engine's package, unless it may not run on this file or is missing, which is then reported. */
function loadEngine(engine: Engine, file: string, { options, report }: TemplateHost): unknown {
  const { projectRoot, demos } = options
  if (demos.templates === false) return undefined
  if (!demos.templates && installedPackageOf(file, projectRoot)) {
    const message =
      'Templates of an installed package can run code, so they need `demos.templates: true` to be shown as demos.'
    report({ code: 'untrusted-templates', severity: 'info', message })
    return undefined
  }
  const main = locateEngine(engine, projectRoot)
  if (main) return createRequire(main)(main)
  const message = `To show ${engine.title} templates as demos, run \`npm install --save-dev ${engine.packageName}\`.`
  report({ code: 'missing-template-engine', severity: 'info', message })
  return undefined
}

function failure(engine: Engine, { file, line = 1 }: Template, error: unknown, host: TemplateHost): Diagnostic {
  // Twig's errors are plain objects.
  const text = String((error as { message?: unknown })?.message ?? error)
  const offset = Number(/\b[Ll]ine (\d+)/.exec(text)?.[1] ?? 1) - 1
  const cause = text
    .replace(/\((?:[a-z]:)?[\\/][^)]*\)|\[Line \d+, Column \d+\]|Template render error:|Error:/gi, '')
    .replaceAll(host.options.projectRoot + path.sep, '')
    .replace(/\s+/g, ' ')
  const remedy = /(?<!filter )not (be )?found/.test(cause)
    ? 'Correct the name, or add its folder to `demos.templatePaths`.'
    : 'Fix the template. Helpers and filters of your own are not available to it.'
  const message = `${engine.title} cannot render this template: ${cause.trim().replace(/\.$/, '')}.`
  return { code: 'broken-template', severity: host.severity, message, remedy, file, line: line + offset }
}

/** Tags such as `{% if %}` leave empty lines behind, which readers would copy. */
function withoutBlankLines(html: string): string {
  return /<(pre|textarea)\b/i.test(html) ? html.trim() : html.replace(/\n\s*\n/g, '\n').trim()
}

/** The template's HTML, or nothing where it cannot be rendered. */
export function renderTemplate(
  engine: Engine,
  template: Template,
  data: TemplateData,
  host: TemplateHost,
): string | undefined {
  try {
    const library = loadEngine(engine, template.file, host)
    if (!library) return undefined
    const render = (): string => engine.render(library, template, data, finderFor(template, host))
    // This is no sandbox. It only stops a template that never ends.
    const html: string = runInNewContext('render()', { render }, { timeout: Math.ceil(host.options.timeout * 1000) })
    return withoutBlankLines(html)
  } catch (error) {
    host.report(failure(engine, template, error, host))
    return undefined
  }
}
