import type { Evaluation } from '../../model/evaluation.ts'
import type { Options } from '../../model/options.ts'
import type { Reading } from '../../model/reading.ts'
import type { SiteFile } from '../../model/site-file.ts'
import { cssUrls } from '../../sass/css-urls.ts'
import { publishCss } from '../demo-stylesheet.ts'
import { assetFinder } from '../library-assets.ts'

/** The fonts that the library has the files of. */
export interface Fonts {
  /** In lower case. */
  families: Set<string>
  /** Their `@font-face` rules alone, so that a page can use them without the rest of the library's CSS. */
  stylesheet?: SiteFile
}

export function libraryFonts({ stylesheet, tokens }: Evaluation, reading: Reading, options: Options): Fonts {
  if (!stylesheet || !tokens?.fontFaces.length) return { families: new Set() }
  const findAsset = assetFinder(stylesheet, reading, options)
  const faces = tokens.fontFaces.filter(
    ({ css }) => /url\(["']?data:/.test(css) || cssUrls(css).some(({ url }) => findAsset(url)),
  )
  const css = faces.map((face) => face.css).join('\n')
  return {
    families: new Set(faces.map(({ family }) => family.toLowerCase())),
    stylesheet: css ? publishCss('library.fonts.css', css, findAsset).stylesheet : undefined,
  }
}
