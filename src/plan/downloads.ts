import type { Stylesheet } from '../model/evaluation.ts'
import { slug } from '../support/names.ts'

export interface Download {
  path: string
  description: string
  text: string
}

function withMap(
  name: string,
  description: string,
  { css, sourceMap }: { css: string; sourceMap: string },
): Download[] {
  const text = `${css}\n/*# sourceMappingURL=${encodeURIComponent(name)}.map */\n`
  return [
    { path: `downloads/${name}`, description, text },
    { path: `downloads/${name}.map`, description: 'Its source map', text: sourceMap },
  ]
}

export function listDownloads(libraryName: string, stylesheet: Stylesheet | undefined): Download[] {
  // A library of mixins may still write its licence comment.
  if (!stylesheet?.css.includes('{')) return []
  const name = slug(libraryName) || 'library'
  return [
    ...withMap(`${name}.css`, 'Expanded, with its comments', stylesheet),
    ...(stylesheet.minified ? withMap(`${name}.min.css`, 'Minified', stylesheet.minified) : []),
  ]
}
