import type { Stylesheet } from '../model/evaluation.ts'
import type { TranslateLabel } from '../support/labels/index.ts'
import { slug } from '../support/names.ts'

/** What it holds is made when it is asked for, which under `dev` is seldom. */
export interface Download {
  path: string
  description(): string
  text(): string
}

function withMap(
  name: string,
  description: string,
  { css, sourceMap }: { css: string; sourceMap: string },
  t: TranslateLabel,
): Download[] {
  const text = (): string => `${css}\n/*# sourceMappingURL=${encodeURIComponent(name)}.map */\n`
  return [
    { path: `downloads/${name}`, description: () => description, text },
    { path: `downloads/${name}.map`, description: () => t('downloads.sourceMap'), text: () => sourceMap },
  ]
}

export function listDownloads(libraryName: string, stylesheet: Stylesheet | undefined, t: TranslateLabel): Download[] {
  // A library of mixins may still write its licence comment.
  if (!stylesheet?.css.includes('{')) return []
  const name = slug(libraryName) || 'library'
  return [
    ...withMap(`${name}.css`, t('downloads.expanded'), stylesheet, t),
    ...(stylesheet.minified ? withMap(`${name}.min.css`, t('downloads.minified'), stylesheet.minified, t) : []),
  ]
}
