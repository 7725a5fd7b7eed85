import type { Stylesheet } from '../../model/evaluation.ts'
import { cssUrls } from '../../sass/css-urls.ts'
import { SourceText } from '../../sass/source-text.ts'
import { isExternal } from '../../support/links.ts'
import type { TracedCss } from './traced.ts'

/** Each relative URL in the CSS, with the Sass files that may have written it. */
export function relativeUrls({ css, segmentsOf, sources }: TracedCss): Stylesheet['urls'] {
  const urls = new Map<string, Stylesheet['urls'][number]>()
  const text = new SourceText(css)
  for (const { url, property, start } of cssUrls(css)) {
    if (property === '@import' || url.startsWith('/') || isExternal(url)) continue
    // A value that came from a variable has a segment of its own, and that file comes first.
    for (const [, source] of segmentsOf(text.lineAt(start) - 1).toReversed()) {
      const file = sources[source] ?? ''
      urls.set(`${url}\n${file}`, { url, file })
    }
  }
  return [...urls.values()]
}
