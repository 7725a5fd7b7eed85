import { createRequire } from 'node:module'
import path from 'node:path'
import type { Engine } from './engine.ts'
import { handlebars } from './handlebars.ts'
import { nunjucks } from './nunjucks.ts'
import { twig } from './twig.ts'

export const ENGINES: Engine[] = [handlebars, twig, nunjucks]

export const TEMPLATE_EXTENSIONS = ENGINES.flatMap(({ languages }) => languages.map((language) => `.${language}`))

export function engineFor(language: string): Engine | undefined {
  return ENGINES.find(({ languages }) => languages.includes(language.toLowerCase()))
}

export function engineForFile(file: string): Engine | undefined {
  return engineFor(path.extname(file).slice(1))
}

/** The engines that a kind of tag belongs to. Every one has `{{ name }}`. */
const TAGS: [RegExp, Engine[]][] = [
  [/\{%|\{#\s/, [nunjucks, twig]],
  [/\{\{~?[#>{]/, [handlebars]],
  [/\{\{[^{}]*\|/, [nunjucks, twig]],
  [/\{\{/, ENGINES],
]

/** A template that is named `.html` shows its language by its tags. Where several have them, one that is installed serves. */
export function engineForHtml(text: string, projectRoot: string): Engine | undefined {
  const [, engines = []] = TAGS.find(([tag]) => tag.test(text)) ?? []
  return engines.find((engine) => locateEngine(engine, projectRoot)) ?? engines[0]
}

/** The engine's main file, in the project or else beside Sassfolio. */
export function locateEngine({ packageName }: Engine, projectRoot: string): string | undefined {
  for (const from of [path.join(projectRoot, 'package.json'), import.meta.url]) {
    try {
      return createRequire(from).resolve(packageName)
    } catch {
      // It is not installed there.
    }
  }
  return undefined
}
