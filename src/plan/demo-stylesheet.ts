import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '../model/diagnostic.ts'
import type { Stylesheet } from '../model/evaluation.ts'
import type { Options } from '../model/options.ts'
import type { Reading } from '../model/reading.ts'
import type { SiteFile } from '../model/site-file.ts'
import { applyUrlMap, cssUrls } from '../sass/css-urls.ts'
import { groupBy } from '../support/group-by.ts'
import { hashedAsset } from '../support/hash.ts'
import { assetFinder, mediaType, withoutQuery } from './library-assets.ts'
import { segment } from './outline/paths.ts'

interface DemoStylesheet {
  stylesheet: SiteFile
  assets: SiteFile[]
  /** The replacement of each written address, relative to the assets folder. */
  urlMap: Record<string, string>
  diagnostics: Diagnostic[]
  /** The absolute paths of the images and fonts that were read. */
  inputs: string[]
}

/** Loads at once and shows nothing. */
const NOTHING = 'data:,'
const FONT_FORMATS_BEST_FIRST = ['.woff2', '.woff', '.ttf', '.otf', '.svg', '.eot']
/** Browsers fetch these under CORS, which a sandboxed frame on a plain host never passes. */
const CORS_PROPERTY = /^src$|mask|shape-outside/
/** Opened by its own URL, an SVG file could run a script on the site's origin. */
const ACTIVE_SVG = /script|foreignObject|\son\w+\s*=|<!ENTITY|&#|<\?xml-stylesheet|\0/i

/** Whether the same font is among `found` in a better format, so that inlining this one would only add weight. */
function isSpareFont(address: string, found: Set<string>): boolean {
  const file = withoutQuery(address)
  const extension = path.posix.extname(file)
  const better = FONT_FORMATS_BEST_FIRST.slice(0, Math.max(0, FONT_FORMATS_BEST_FIRST.indexOf(extension)))
  return better.some((format) => found.has(file.slice(0, -extension.length) + format))
}

function leftOut(addresses: string[]): Diagnostic[] {
  if (addresses.length === 0) return []
  const more = addresses.length > 3 ? ` and ${addresses.length - 3} more` : ''
  return [
    {
      code: 'demo-asset-left-out',
      severity: 'info',
      message: `Demos go without ${addresses.slice(0, 3).join(', ')}${more}: only the library's own image and font files are published.`,
      remedy: 'To show a file, put it in the package and write its address relative to the Sass file that uses it.',
    },
  ]
}

/** The library's CSS as demo frames load it: with its images and fonts, and no request that fails or leaves the site. */
export function demoStylesheet(stylesheet: Stylesheet, reading: Reading, options: Options): DemoStylesheet {
  const addresses = cssUrls(stylesheet.css)
  const uses = groupBy(addresses, ({ address }) => address)
  const findAsset = assetFinder(stylesheet, reading, options)
  const files = new Map([...uses.keys()].map((address) => [address, findAsset(address)]))
  const found = new Set([...files].flatMap(([address, file]) => (file ? withoutQuery(address) : [])))
  const assets = new Map<string, SiteFile>()
  const inputs = new Set<string>()

  const replacement = (address: string, file: string): string => {
    const bytes = readFileSync(file)
    inputs.add(file)
    const type = mediaType(file) ?? ''
    const fragment = /#[\w.:(),=-]+$/.exec(address)?.[0] ?? ''
    const mustInline =
      type.startsWith('font/') ||
      uses.get(address)?.some(({ property }) => CORS_PROPERTY.test(property)) ||
      (type === 'image/svg+xml' && ACTIVE_SVG.test(bytes.toString('latin1')))
    if (mustInline) return `data:${type};base64,${bytes.toString('base64')}${fragment}`
    const { name, ext } = path.parse(file)
    const asset = hashedAsset(segment(name) + ext.toLowerCase(), bytes)
    assets.set(asset.path, asset)
    return path.posix.basename(asset.path) + fragment
  }

  const needed = [...files].filter(([address]) => !isSpareFont(address, found))
  const urlMap = Object.fromEntries([
    ...[...files.keys()].map((address) => [address, NOTHING]),
    ...needed.flatMap(([address, file]) => (file ? [[address, replacement(address, file)]] : [])),
  ])
  return {
    stylesheet: hashedAsset('library.css', applyUrlMap(stylesheet.css, urlMap, addresses)),
    assets: [...assets.values()],
    urlMap,
    diagnostics: leftOut(needed.flatMap(([address, file]) => (file ? [] : address))),
    inputs: [...inputs],
  }
}
