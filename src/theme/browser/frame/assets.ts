import { cssUrls, pointedAt, replaceUrls } from '../../../sass/css-urls.ts'
import { memoize } from '../../../support/memoize.ts'
import { hasServingPage, post } from './page.ts'

const ASSETS = '../assets/'
/** A stylesheet names an image beside it in the assets folder. */
const ASSET_NAME = /^[^\s/:#]+\.\w+(?=#|$)/

/** The page loads a frame through `srcdoc` where the server refuses the frame's own requests. */
const isBehindLogin = location.protocol === 'about:'

function assetName(url: string): string | undefined {
  return url.startsWith(ASSETS) ? url.slice(ASSETS.length) : undefined
}

function askPage(name: string): Promise<Blob | undefined> {
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.onmessage = ({ data }: MessageEvent<Blob | undefined>) => resolve(data)
    post({ type: 'asset', name }, [port2])
  })
}

/** A URL by which this frame can load the file. */
export const loadableUrl = memoize(async (url: string): Promise<string> => {
  const name = assetName(url)
  const file = isBehindLogin && name && (await askPage(name))
  return file ? URL.createObjectURL(file) : url
})

/** CSS that was written for the assets folder, with URLs that load from a `<style>` of this frame. */
export async function withLoadableUrls(css: string): Promise<string> {
  const urls = cssUrls(css)
  const pairs = urls.map(async ({ url }) => {
    const name = ASSET_NAME.exec(url)?.[0]
    return [url, name ? (await loadableUrl(ASSETS + name)) + url.slice(name.length) : url] as const
  })
  const addresses = new Map(await Promise.all(pairs))
  return replaceUrls(css, (found) => pointedAt(addresses.get(found.url) ?? found.url, found, css), urls)
}

/**
 * The text of one of the site's stylesheets. Browsers do not cache for a sandboxed frame, so each would download it
 * again, whereas the page does so once for all of them.
 */
export async function stylesheetFromPage(url: string): Promise<string | undefined> {
  const name = assetName(url)
  const file = hasServingPage && name && (await askPage(name))
  return file ? withLoadableUrls(await file.text()) : undefined
}

export async function loadImages(): Promise<void> {
  if (!isBehindLogin) return
  const images = [...document.querySelectorAll<HTMLImageElement>(`img[src^="${ASSETS}"]`)]
  await Promise.all(
    images.map(async (image) => image.setAttribute('src', await loadableUrl(image.getAttribute('src') ?? ''))),
  )
}

/** Settles when a `<link>` or a `<script>` has loaded or failed. */
export function loaded(tag: HTMLElement): Promise<unknown> {
  return new Promise((resolve) => {
    tag.addEventListener('load', resolve)
    tag.addEventListener('error', resolve)
  })
}
