import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Stylesheet } from '../model/evaluation.ts'
import type { Options } from '../model/options.ts'
import type { Reading } from '../model/reading.ts'
import type { SiteFile } from '../model/site-file.ts'
import { applyUrlMap, cssUrls, EMPTY_URL } from '../sass/css-urls.ts'
import { groupBy } from '../support/group-by.ts'
import { hashedAsset } from '../support/hash.ts'
import { someOf } from '../support/plural.ts'
import { assetFinder, assetOf, mediaType, withoutQuery } from './library-assets.ts'

export interface DemoStylesheet {
  stylesheet: SiteFile
  assets: SiteFile[]
  /** The replacement of each written URL, relative to the assets folder. */
  urlMap: Record<string, string>
  diagnostics: Diagnostic[]
  /** The absolute paths of the images and fonts that were read. */
  inputs: string[]
}

const FONT_FORMATS_BEST_FIRST = ['.woff2', '.woff', '.ttf', '.otf', '.svg', '.eot']
/** Browsers fetch these under CORS, which a sandboxed frame on a plain host never passes. */
const CORS_PROPERTY = /^src$|mask|shape-outside/
/** Opened by its own URL, an SVG file could run a script on the site's origin. */
export const ACTIVE_SVG = /script|foreignObject|\son\w+\s*=|<!ENTITY|&#|<\?xml-stylesheet|\0/i

/** Whether the same font is among `found` in a better format, so that inlining this one would only add weight. */
function hasBetterFormat(url: string, found: Set<string>): boolean {
  const file = withoutQuery(url)
  const extension = path.posix.extname(file)
  const better = FONT_FORMATS_BEST_FIRST.slice(0, Math.max(0, FONT_FORMATS_BEST_FIRST.indexOf(extension)))
  return better.some((format) => found.has(file.slice(0, -extension.length) + format))
}

function leftOut(urls: string[]): Diagnostic[] {
  if (urls.length === 0) return []
  return [
    {
      code: 'demo-asset-left-out',
      severity: 'info',
      message: `Demos go without ${someOf(urls, 3)}: only the library's own image and font files are published.`,
      remedy: 'To show a file, put it in the package and write its URL relative to the Sass file that uses it.',
    },
  ]
}

/** CSS as demo frames load it: with its images and fonts, and no request that fails or leaves the site. */
export function publishCss(name: string, css: string, findAsset: (url: string) => string | undefined): DemoStylesheet {
  const urls = cssUrls(css)
  const uses = groupBy(urls, ({ url }) => url)
  const files = new Map([...uses.keys()].map((url) => [url, findAsset(url)]))
  const found = new Set([...files].flatMap(([url, file]) => (file ? withoutQuery(url) : [])))
  const assets = new Map<string, SiteFile>()
  const inputs = new Set<string>()

  const replacement = (url: string, file: string): string => {
    const bytes = readFileSync(file)
    inputs.add(file)
    const type = mediaType(file) ?? ''
    const fragment = /#[\w.:(),=-]+$/.exec(url)?.[0] ?? ''
    const mustInline =
      type.startsWith('font/') ||
      uses.get(url)?.some(({ property }) => CORS_PROPERTY.test(property)) ||
      (type === 'image/svg+xml' && ACTIVE_SVG.test(bytes.toString('latin1')))
    if (mustInline) return `data:${type};base64,${bytes.toString('base64')}${fragment}`
    const asset = assetOf(file, bytes)
    assets.set(asset.path, asset)
    return path.posix.basename(asset.path) + fragment
  }

  const needed = [...files].filter(([url]) => !hasBetterFormat(url, found))
  const urlMap = Object.fromEntries([
    ...[...files.keys()].map((url) => [url, EMPTY_URL]),
    ...needed.flatMap(([url, file]) => (file ? [[url, replacement(url, file)]] : [])),
  ])
  return {
    stylesheet: hashedAsset(name, applyUrlMap(css, urlMap, urls)),
    assets: [...assets.values()],
    urlMap,
    diagnostics: leftOut(needed.flatMap(([url, file]) => (file ? [] : url))),
    inputs: [...inputs],
  }
}

export function demoStylesheet(stylesheet: Stylesheet, reading: Reading, options: Options): DemoStylesheet {
  return publishCss('library.css', stylesheet.css, assetFinder(stylesheet, reading, options))
}
