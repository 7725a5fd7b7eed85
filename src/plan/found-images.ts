import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { FoundImageUrl } from '../demos/found/frames.ts'
import type { Options } from '../model/options.ts'
import type { Reading } from '../model/reading.ts'
import type { SiteFile } from '../model/site-file.ts'
import { memoize } from '../support/memoize.ts'
import { ancestorsOf } from '../support/paths.ts'
import { ACTIVE_SVG } from './demo-stylesheet.ts'
import { assetOf, mediaType, ownAssetFinder, SITE_ROOTS } from './library-assets.ts'

/** The images that found markup names. As with those of the CSS, only the library's own are published. */
export interface FoundImages {
  url: FoundImageUrl
  /** By the absolute path that each was read from. An image that is written into its frame has no file. */
  published: Map<string, SiteFile | undefined>
}

export function foundImages(reading: Reading, options: Options): FoundImages {
  const findAsset = ownAssetFinder(reading, options)
  const published: FoundImages['published'] = new Map()

  const publish = memoize((image: string): string => {
    const bytes = readFileSync(image)
    const mustInline = mediaType(image) === 'image/svg+xml' && ACTIVE_SVG.test(bytes.toString('latin1'))
    const asset = mustInline ? undefined : assetOf(image, bytes)
    published.set(image, asset)
    return asset ? `../${asset.path}` : `data:image/svg+xml;base64,${bytes.toString('base64')}`
  })

  /** The root of the site that the markup was written for may be any folder above its file. */
  const siteRoots = memoize((folder: string) =>
    ancestorsOf(folder).flatMap((above) => SITE_ROOTS.map((name) => path.join(above, name))),
  )
  const finderIn = memoize((folder: string) =>
    memoize((url: string) => findAsset(url, url.startsWith('/') ? siteRoots(folder) : [folder])),
  )

  return {
    url(url, file) {
      const image = finderIn(path.dirname(path.join(reading.root, file)))(url)
      return image && mediaType(image)?.startsWith('image/') ? publish(image) : undefined
    },
    published,
  }
}
