import { readFileSync, realpathSync } from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Options } from '../model/options.ts'
import type { ContentPage, Reading } from '../model/reading.ts'
import type { SiteFile } from '../model/site-file.ts'
import { SourceText } from '../sass/source-text.ts'
import { hashedAsset } from '../support/hash.ts'
import { decodeAddress, isExternal } from '../support/links.ts'
import { contains } from '../support/paths.ts'
import { withoutQuery } from './library-assets.ts'

/** The images that Markdown and its demos name by a relative path. */
export interface Images {
  /** Publishes the image, and gives its path in the site. */
  publish(url: string, page: ContentPage): string | undefined
  files(): SiteFile[]
  inputs(): string[]
  diagnostics: Diagnostic[]
}

const IMAGE = /\.(?:png|jpe?g|gif|svg|webp|avif|ico)$/i

function readInside(file: string, folders: string[]): Buffer | undefined {
  try {
    const real = realpathSync(file)
    const inside = folders.some((folder) => contains(realpathSync(folder), real))
    return inside && IMAGE.test(real) ? readFileSync(real) : undefined
  } catch {
    return undefined
  }
}

export function isPublishableImage(file: string, folders: string[]): boolean {
  return readInside(file, folders) !== undefined
}

export function contentImages(reading: Reading, { projectRoot, content = projectRoot }: Options): Images {
  const {
    root,
    package: { folder: packageFolder = projectRoot },
  } = reading
  const found = new Map<string, SiteFile | undefined>()
  const diagnostics: Diagnostic[] = []

  function readImage(file: string, url: string, page: ContentPage): SiteFile | undefined {
    const bytes = readInside(file, [projectRoot, content, packageFolder])
    if (bytes)
      return hashedAsset(
        path
          .basename(file)
          .replace(/[^\w.-]/g, '-')
          .toLowerCase(),
        bytes,
      )
    diagnostics.push({
      code: 'missing-image',
      severity: 'warning',
      message: `"${url}" is not an image in the project.`,
      remedy: 'Give its path from this Markdown file.',
      file: page.file,
      line: new SourceText(page.text).lineAt(Math.max(0, page.text.indexOf(url))),
    })
    return undefined
  }

  return {
    publish(url, page) {
      if (isExternal(url)) return undefined
      const file = path.resolve(root, path.dirname(page.file), decodeAddress(withoutQuery(url)))
      if (!found.has(file)) found.set(file, readImage(file, url, page))
      return found.get(file)?.path
    },
    files: () => [...found.values()].filter((file) => file !== undefined),
    inputs: () => [...found.keys()],
    diagnostics,
  }
}
