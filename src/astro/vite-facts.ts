import { existsSync } from 'node:fs'
import path from 'node:path'
import type { AstroConfig } from 'astro'
import type { BuildFacts } from '../config/project/build-facts.ts'
import { fieldAt, stringsIn } from '../config/project/data-files.ts'

/** How the site's Vite loads Sass. */
export function viteFacts({ resolve, css }: AstroConfig['vite'], root: string): BuildFacts {
  const scss = fieldAt(css, 'preprocessorOptions', 'scss')
  const given = resolve?.alias ?? {}
  const pairs: [string | RegExp, string][] = Array.isArray(given)
    ? given.map(({ find, replacement }) => [find, replacement])
    : Object.entries(given)
  // To Vite, a path that starts with `/` may also be one from the project's root.
  const locate = (target: string): string =>
    path.isAbsolute(target) && existsSync(target) ? path.resolve(target) : path.join(root, target)
  const alias = pairs.flatMap(([find, target]) => {
    const name = typeof find === 'string' ? find : literalStart(find)
    return name ? [[name.replace(/\/$/, ''), [locate(target)]]] : []
  })
  return {
    origin: "Vite's config",
    alias: Object.fromEntries(alias),
    loadPaths: stringsIn([fieldAt(scss, 'loadPaths'), fieldAt(scss, 'includePaths')]).map(locate),
    additionalData: textOf(fieldAt(scss, 'additionalData'), root),
  }
}

/** `/^@\//` means the same as `@/`. A pattern that does more is no alias of a folder. */
function literalStart({ source }: RegExp): string | undefined {
  return /^\^((?:[\w@~#-]|\\[/$.])+)$/.exec(source)?.[1]?.replaceAll('\\', '')
}

/** A function is asked what it would make of an empty file. */
function textOf(data: unknown, root: string): string | undefined {
  const result = typeof data === 'function' ? data('', path.join(root, 'src/index.scss')) : data
  return typeof result === 'string' ? result : undefined
}
