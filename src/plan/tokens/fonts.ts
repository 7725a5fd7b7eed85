import path from 'node:path'
import type { Evaluation } from '../../model/evaluation.ts'
import type { Item } from '../../model/item.ts'
import type { Options } from '../../model/options.ts'
import type { Reading } from '../../model/reading.ts'
import type { SiteFile } from '../../model/site-file.ts'
import { allCssUrls } from '../../sass/css-urls.ts'
import { isSafeInStyle } from '../../support/preview.ts'
import { unquoted } from '../../support/quotes.ts'
import { publishCss } from '../demo-stylesheet.ts'
import { assetFinder, ownAssetFinder, SITE_ROOTS } from '../library-assets.ts'
import { taggedFontMaps, weightAndStyle } from './font-maps.ts'

/** The fonts that the library has the files of. */
export interface Fonts {
  /** In lower case. */
  families: Set<string>
  /** Their `@font-face` rules alone, so that a page can use them without the rest of the library's CSS. */
  stylesheet?: SiteFile
  /** The absolute paths of the files that were read, and of the folders where those of font maps were looked for. */
  files: string[]
  folders: string[]
}

interface Faces {
  faces: { family: string; css: string }[]
  findAsset(url: string): string | undefined
}

const FORMATS = ['woff2', 'woff', 'ttf', 'otf']

function compiledFaces({ stylesheet, tokens }: Evaluation, reading: Reading, options: Options): Faces {
  if (!stylesheet || !tokens?.fontFaces.length) return { faces: [], findAsset: () => undefined }
  const findAsset = assetFinder(stylesheet, reading, options)
  const faces = tokens.fontFaces.filter(({ css }) =>
    allCssUrls(css).some(({ url }) => /^data:/i.test(url) || findAsset(url)),
  )
  return { faces, findAsset }
}

/** A font map names files that the library's CSS need not load. */
function mappedFaces(items: Item[], reading: Reading, options: Options): Faces & Pick<Fonts, 'folders'> {
  const root = reading.package.folder ?? options.projectRoot
  const bases = [root, ...[...SITE_ROOTS, 'assets'].map((folder) => path.join(root, folder, 'fonts'))]
  const findOwn = ownAssetFinder(reading, options)
  const variants = taggedFontMaps(items).flatMap(({ family, files }) =>
    family && isSafeInStyle(family) ? files.map((file) => ({ ...file, family })) : [],
  )
  const found = new Map<string, string>()
  const faces = variants.flatMap(({ family, variant, path: stem }) => {
    const file = FORMATS.map((format) => findOwn(`${stem}.${format}`, bases)).find(Boolean)
    if (!file) return []
    const url = `font-map-${found.size}${path.extname(file)}`
    found.set(url, file)
    const { weight, style } = weightAndStyle(variant)
    const css = `@font-face { font-family: ${family}; font-weight: ${weight}; font-style: ${style}; src: url(${url}) }`
    return { family: unquoted(family), css }
  })
  const folders = variants.flatMap((variant) => bases.map((base) => path.dirname(path.join(base, variant.path))))
  return { faces, findAsset: (url) => found.get(url), folders: [...new Set(folders)] }
}

export function libraryFonts(items: Item[], evaluation: Evaluation, reading: Reading, options: Options): Fonts {
  const compiled = compiledFaces(evaluation, reading, options)
  const mapped = mappedFaces(items, reading, options)
  const isCompiled = (family: string): boolean => compiled.faces.some((face) => face.family === family)
  const faces = [...compiled.faces, ...mapped.faces.filter(({ family }) => !isCompiled(family))]
  const css = faces.map((face) => face.css).join('\n')
  const findAsset = (url: string): string | undefined => mapped.findAsset(url) ?? compiled.findAsset(url)
  const published = css ? publishCss('library.fonts.css', css, findAsset) : undefined
  return {
    families: new Set(faces.map(({ family }) => family.toLowerCase())),
    stylesheet: published?.stylesheet,
    files: published?.inputs ?? [],
    folders: mapped.folders,
  }
}
